// Finds the declarations that cannot be made right, so that none ships in silence.
import { relative } from 'node:path';
import type { Node } from 'typescript';
import { isComponent } from '../compiler/detect.js';
import { RUNTIME_MODULE } from '../compiler/index.js';
import { findAll, parse } from '../declarations/syntax.js';
import type { Compiler } from '../declarations/toolchain.js';
import { readSource } from '../files/read.js';
import { importedModules } from './imports-runtime.js';
import { declarationOf, nameSome } from './names.js';
import type { Plan } from './plan.js';
import { sourceOf, type Packaging } from './source-folder.js';

/** Whether a declaration file gives plain `any` as the type of a variable, a member or a result. */
export function declaresAny(ts: Compiler, file: string): boolean {
	const isAny = (node: Node): node is Node =>
		node.kind === ts.SyntaxKind.AnyKeyword &&
		(ts.isVariableDeclaration(node.parent) ||
			ts.isPropertyDeclaration(node.parent) ||
			ts.isPropertySignature(node.parent) ||
			ts.isFunctionLike(node.parent));
	return findAll(parse(ts, readSource(file) ?? ''), isAny).length > 0;
}

/** A module's types come from its source. So do a component's, unless its macros are still in it. */
export function warnOfLostTypes(
	ts: Compiler,
	plan: Plan,
	compiled: string[],
	packaging?: Packaging
): void {
	const lost = compiled
		.filter((file) => !packaging || !sourceOf(file, packaging))
		.filter((file) =>
			isComponent(file)
				? importedModules(file, readSource(file)!).includes(RUNTIME_MODULE)
				: declaresAny(ts, declarationOf(file))
		)
		.map((file) => relative(plan.output, file));
	if (lost.length === 0) return;
	plan.warnings.push(
		`The source of ${nameSome(lost)} was not found, so the declarations may lack props or types. ` +
			'Name the folder that was given to svelte-package with --input.'
	);
}
