import type { ImportSpecifier, Literal, Node } from 'estree';
import MagicString from 'magic-string';
import { dirname, join } from 'node:path';
import { walk } from 'zimmerframe';
import { isComponent } from '../compiler/detect.js';
import { SHAPE_HELPERS } from '../compiler/format.js';
import { parseFile } from '../compiler/index.js';
import { FlatModule } from './flat-module.js';

type Located<Type> = Type & { start: number; end: number };

/** A library's own copy of the runtime, which has only what the library's files import. */
export class RuntimeCopy {
	#module: FlatModule;
	/** The variable behind each name that some file imports. */
	#exports = new Map<string, string>();

	constructor(
		readonly path: string,
		minified: string
	) {
		this.#module = new FlatModule(path, minified);
	}

	/** The copy's code, unless no file imports it. */
	get text(): string | undefined {
		return this.#exports.size > 0 ? this.#module.exporting(this.#exports) : undefined;
	}

	/** Notes what a file takes from the copy. Returns its code, with the names that the copy uses. */
	link(filename: string, source: string): string {
		const edits = new MagicString(source);
		const isCopy = ({ value }: Literal) => join(dirname(filename), String(value)) === this.path;

		for (const { program } of parseFile({ filename, source }, isComponent(filename)).scripts) {
			walk<Node, null>(program as Node, null, {
				_: (node, { next }) => {
					if (!('source' in node && node.source?.type === 'Literal' && isCopy(node.source))) {
						return void next();
					}
					const specifiers = node.type === 'ImportDeclaration' ? node.specifiers : [];
					if (specifiers.length === 0) this.#takeAll();
					for (const specifier of specifiers) {
						if (specifier.type === 'ImportSpecifier') this.#take(specifier, edits);
						else this.#takeAll();
					}
				}
			});
		}
		return edits.toString();
	}

	#take(specifier: ImportSpecifier, edits: MagicString): void {
		const { imported, local, start, end } = specifier as Located<ImportSpecifier>;
		const { exports } = this.#module;
		const name = imported.type === 'Identifier' ? imported.name : String(imported.value);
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
