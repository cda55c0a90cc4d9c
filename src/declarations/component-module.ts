import MagicString from 'magic-string';
import type { FunctionDeclaration, SourceFile } from 'typescript';
import { contains, type Range } from '../compiler/ast.js';
import { findScripts } from '../compiler/index.js';
import { withoutByteOrderMark } from '../files/text.js';
import { propsLines } from '../offer/in-place.js';
import { textOf } from '../offer/passage.js';
import { offerOf } from '../offer/read.js';
import type { ComponentDescription } from '../transform/describe.js';
import { findAll, parse } from './syntax.js';
import type { Compiler, Toolchain } from './toolchain.js';
import { TopLevel } from './top-level.js';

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
	const { filename, source } = component;
	const isTsFile = isTypeScript(source);
	const { prepared, types } = withOffer(component);
	// With a byte-order mark, svelte2tsx's positions are off by one.
	const { code } = svelte2tsx(withoutByteOrderMark(prepared), {
		filename,
		isTsFile,
		mode: 'dts',
		// The markup may be in a language that only a preprocessor understands.
		emitOnTemplateError: true
	});
	const module = parse(ts, code + types, isTsFile ? ts.ScriptKind.TS : ts.ScriptKind.JS);
	return withoutNameClash(ts, module, {
		start: renderFunctionOf(ts, module).end,
		end: code.length
	});
}

/** The component with a typed `$props()`, and the types that are to stand at the end of its module. */
function withOffer({ description, ...file }: Component): { prepared: string; types: string } {
	if (!description) return { prepared: file.source, types: '' };
	const offer = offerOf(file, description);
	const topLevel = new TopLevel(offer.outline);
	const { at, pieces } = propsLines(offer, undefined, topLevel);
	const edits = new MagicString(file.source).appendRight(at, textOf(pieces));
	for (const { passage } of topLevel.moved) {
		edits.update(passage[0]!.copies!.start, passage.at(-1)!.copies!.end, ';');
	}
	return { prepared: edits.toString(), types: topLevel.text };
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
function withoutNameClash(ts: Compiler, module: SourceFile, generated: Range): string {
	const name = module.statements.findLast(ts.isExportAssignment)?.expression.getText();
	const uses = findAll(module, ts.isIdentifier).filter(({ text }) => text === name);
	const own = uses.filter((use) => contains(generated, { start: use.getStart(), end: use.end }));
	if (own.length === uses.length) return module.text;

	const edits = new MagicString(module.text);
	let suffix = 'Component';
	while (module.text.includes(name + suffix)) suffix += '_';
	for (const { end } of own) edits.appendLeft(end, suffix);
	return edits.toString();
}
