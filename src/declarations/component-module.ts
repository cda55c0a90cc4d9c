import MagicString from 'magic-string';
import type { FunctionDeclaration, SourceFile } from 'typescript';
import { findScripts } from '../compiler/index.js';
import { withoutByteOrderMark } from '../files/text.js';
import type { ComponentDescription } from '../transform/describe.js';
import { addOriginProps, prepareSource } from './origin-props.js';
import { findAll, parse } from './syntax.js';
import type { Compiler, Toolchain } from './toolchain.js';

export interface Component {
	filename: string;
	source: string;
	/** Absent if no macro gives it props. */
	description?: ComponentDescription;
}

export const isTypeScript = (source: string): boolean =>
	findScripts(source).some(({ attributes: { lang } }) => lang === 'ts' || lang === 'typescript');

/** A module whose default export has the type that a parent sees. */
export function componentModule({ ts, svelte2tsx }: Toolchain, component: Component): string {
	const { filename, source, description } = component;
	const isTsFile = isTypeScript(source);
	const prepared = description ? prepareSource(source, description) : source;
	// With a byte-order mark, svelte2tsx's positions are off by one.
	const { code } = svelte2tsx(withoutByteOrderMark(prepared), {
		filename,
		isTsFile,
		mode: 'dts',
		// The markup may be in a language that only a preprocessor understands.
		emitOnTemplateError: true
	});
	const module = parse(ts, code, isTsFile ? ts.ScriptKind.TS : ts.ScriptKind.JS);
	const render = renderFunctionOf(ts, module);

	const edits = new MagicString(code);
	if (description) addOriginProps(ts, edits, render, description, isTsFile);
	avoidNameClash(ts, edits, module, render.end);
	return edits.toString();
}

/** The function that holds the instance script, and returns the props among other things. */
export function renderFunctionOf(ts: Compiler, module: SourceFile): FunctionDeclaration {
	const render = module.statements
		.filter(ts.isFunctionDeclaration)
		.find(({ name }) => name?.text === '$$render');
	if (!render) throw new Error('This version of svelte2tsx gives code that cannot be read.');
	return render;
}

/** svelte2tsx names a component after its file, which hides an imported origin of the same name. */
function avoidNameClash(ts: Compiler, edits: MagicString, module: SourceFile, authorEnd: number) {
	const name = module.statements.findLast(ts.isExportAssignment)?.expression.getText();
	const uses = findAll(module, ts.isIdentifier).filter(({ text }) => text === name);
	if (uses.every(({ end }) => end > authorEnd)) return;

	let suffix = 'Component';
	while (module.text.includes(name + suffix)) suffix += '_';
	for (const { end } of uses) if (end > authorEnd) edits.appendLeft(end, suffix);
}
