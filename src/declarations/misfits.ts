// A declaration file stands for its component, and cannot make svelte-check report anything in it.
import type { Program } from 'typescript';
import { locate } from '../compiler/diagnostic.js';
import { MISFITS } from '../offer/in-place.js';
import { unionOf } from '../offer/props-type.js';
import { renderFunctionOf, type Component } from './component-module.js';
import type { Compiler } from './toolchain.js';

/** The error, if the type of the component's `$props()` allows what its origins do not take. */
export function misfitOf(
	ts: Compiler,
	program: Program,
	name: string,
	component: Component | undefined
): string | undefined {
	const own = component?.description?.ownProps;
	const module = program.getSourceFile(name);
	if (!own || !module?.text.includes(MISFITS)) return;

	const checker = program.getTypeChecker();
	const scope = renderFunctionOf(ts, module).body!;
	const alias = checker.resolveName(MISFITS, scope, ts.SymbolFlags.Type, true);
	const type = alias && checker.getDeclaredTypeOfSymbol(alias);
	const members = type?.isUnion() ? type.types : [type];
	const names = members.flatMap((member) => (member?.isStringLiteral() ? member.value : []));
	if (names.length === 0) return;
	const { filename, line, column, reason, frame } = locate(component, own.call, {
		code: '',
		message: `The type of $props() allows what the origin does not take for ${unionOf(names)}.`,
		remedy: "Narrow that type, or widen the origin's."
	});
	return `${filename}:${line}:${column} ${reason}\n${frame}`;
}
