import { readFileSync } from 'node:fs';
import { isComponent } from '../compiler/detect.js';
import { messageOf } from '../compiler/diagnostic.js';
import { ownFile } from '../files/own-package.js';
import { relativeSpecifier } from '../files/paths.js';
import type { Request, Transformer } from '../transform/transformer.js';
import { RUNTIME_FILE, TYPES_FILE } from './names.js';
import { RuntimeCopy } from './runtime-copy.js';

/** Everything that a run is going to write. Nothing is written until all of it is known. */
export class Plan {
	/** New texts by absolute path. */
	texts = new Map<string, string>();
	/** For each file of code, the files that its new text was worked out from. */
	dependencies = new Map<string, string[]>();
	errors: string[] = [];
	warnings: string[] = [];
	transformer: Transformer;
	runtime: RuntimeCopy;
	/** The path of the library's copy of the types. */
	types: string;
	#resolve: Request['resolve'];

	constructor(
		/** The folder that is being processed. */
		readonly output: string,
		{ transformer, resolve }: { transformer: Transformer; resolve: Request['resolve'] },
		/** Gives the path of a copy. */
		place: (name: string) => string
	) {
		this.runtime = new RuntimeCopy(place(RUNTIME_FILE));
		this.types = place(TYPES_FILE);
		this.transformer = transformer;
		this.#resolve = resolve;
	}

	/** How a file imports the copy of the types. */
	typesFrom(file: string): string {
		return relativeSpecifier(file, this.types).replace(/\.d\.ts$/, '.js');
	}

	request(filename: string): Request {
		return { filename, isComponent: isComponent(filename), resolve: this.#resolve };
	}

	/** The runtime and the types, each only if some file imports it. */
	copies(): Map<string, string> {
		const copies = new Map<string, string>();
		const { path, text } = this.runtime;
		if (text) copies.set(path, text);
		if ([...this.texts].some(([file, text]) => text.includes(this.typesFrom(file)))) {
			copies.set(this.types, readFileSync(ownFile('dist/types.d.ts'), 'utf8'));
		}
		return copies;
	}

	/**
	 * The texts, each before the files that it was worked out from. So after an interruption, a rerun
	 * still has what it needs to make the rest the same.
	 */
	inWritingOrder(): [file: string, text: string][] {
		const seen = new Set<string>();
		const code: string[] = [];
		const visit = (file: string) => {
			if (seen.has(file) || !this.dependencies.has(file)) return;
			seen.add(file);
			this.dependencies.get(file)!.forEach(visit);
			code.unshift(file);
		};
		[...this.dependencies.keys()].reverse().forEach(visit);

		const declarations = [...this.texts.keys()].filter((file) => !seen.has(file));
		return [...declarations, ...code].map((file) => [file, this.texts.get(file)!]);
	}

	/** Runs one file's step, so that one run reports the faults of every file. */
	async attempt(step: () => Promise<void> | void): Promise<void> {
		try {
			await step();
		} catch (error) {
			// A fault in an origin is met again by each component that uses it.
			if (!this.errors.includes(messageOf(error))) this.errors.push(messageOf(error));
		}
	}
}
