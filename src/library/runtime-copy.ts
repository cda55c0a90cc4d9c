import { readFileSync } from 'node:fs';
import type MagicString from 'magic-string';
import { specifierName, type Node, type NodeOf } from '../compiler/ast.js';
import { SHAPE_HELPERS } from '../compiler/format.js';
import { ownFile } from '../files/own-package.js';
import { FlatModule } from './flat-module.js';

/** A library's own copy of the runtime, which has only what the library's files import. */
export class RuntimeCopy {
	#parsed?: FlatModule;
	/** The variable behind each name that some file imports. */
	#exports = new Map<string, string>();

	constructor(readonly path: string) {}

	/** The copy's code, unless no file imports it. */
	get text(): string | undefined {
		return this.#exports.size > 0 ? this.#module.exporting(this.#exports) : undefined;
	}

	/** Notes what an import or a re-export takes from the copy, and gives it the copy's names. */
	link(node: Node, edits: MagicString): void {
		const specifiers = node.type === 'ImportDeclaration' ? node.specifiers : [];
		if (specifiers.length === 0) this.#takeAll();
		for (const specifier of specifiers) {
			if (specifier.type === 'ImportSpecifier') this.#take(specifier, edits);
			else this.#takeAll();
		}
	}

	get #module(): FlatModule {
		return (this.#parsed ??= new FlatModule(
			this.path,
			readFileSync(ownFile('dist/runtime.min.js'), 'utf8')
		));
	}

	#take({ imported, local, start, end }: NodeOf<'ImportSpecifier'>, edits: MagicString): void {
		const { exports } = this.#module;
		const name = specifierName(imported);
		// A minified name means nothing to a later release, so the local name says what it stood for.
		const helper = exports.has(name) ? name : local.name;
		const variable = exports.get(helper);
		if (!variable) return;

		const shortens = helper === local.name && !SHAPE_HELPERS.has(helper);
		if (shortens) edits.update(start, end, `${variable} as ${helper}`);
		this.#exports.set(shortens ? variable : helper, variable);
	}

	#takeAll(): void {
		for (const [name, variable] of this.#module.exports) this.#exports.set(name, variable);
	}
}
