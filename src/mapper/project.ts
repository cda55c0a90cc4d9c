// The components under one tsconfig.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { hashOf } from '../declarations/memo.js';
import { searchFiles } from '../declarations/search.js';
import { isInstalled, toPosix } from '../files/paths.js';
import { statFile } from '../files/read.js';
import { withoutByteOrderMark } from '../files/text.js';
import { textOf } from '../offer/passage.js';
import { findNeighbours } from '../setup/neighbours.js';
import { Additions, stampOf } from './additions.js';
import { mapComponent } from './component.js';
import { createConverter, type Convert } from './converter.js';
import type { OpenProjectResult, TransformResult } from './protocol.js';
import { resolverOf } from './resolver.js';
import { Signal } from './signal.js';

export class Project {
	#root: string;
	#convert?: Promise<Convert>;
	#accessors = false;
	#additions!: Additions;
	/** What the additions hold for. A file that comes or goes, or a setting, can change any import. */
	#layout?: string;
	/** The components that TypeScript has asked for, some of which no search may find. */
	#asked = new Set<string>();
	#watched = new Set<string>();
	#openedAt = 0;
	#signal?: Signal;

	/** `tsconfig` is empty for the files that an editor opens outside any project. */
	constructor(readonly tsconfig: string) {
		this.#root = tsconfig && dirname(resolve(tsconfig));
		if (tsconfig) this.#signal = new Signal(this.#root);
	}

	/**
	 * A result cannot name the files that it was made from. So TypeScript watches all the sources,
	 * and after each edit the identity tells it whether any component's props have changed.
	 */
	async open(options: Record<string, unknown>): Promise<OpenProjectResult> {
		this.#accessors = options.accessors === true;
		this.#signal?.clear();
		this.#openedAt = Date.now();
		const found = this.#search();
		const layout = found.map((file) => (file.endsWith('.json') ? stampOf(file) : file)).join();
		if (layout !== this.#layout) {
			this.#additions = new Additions(this.#root, resolverOf(this.tsconfig));
			this.#layout = layout;
		}

		const sources = [...new Set([...found, ...this.#asked])];
		const identity: unknown[] = [];
		for (const filename of new Set([...found.filter(isComponent), ...this.#asked])) {
			const { lines, fault } = await this.#additions.of({ filename, source: contentOf(filename) });
			if (lines || fault) identity.push(filename, lines && textOf(lines.pieces), fault?.message);
		}
		const inputs = this.#additions.inputs.filter((file) => !isInstalled(file));
		this.#watched = new Set([...sources, ...inputs]);
		if (this.#signal) this.#watched.add(this.#signal.file);
		return {
			configIdentity: hashOf(JSON.stringify(identity)),
			watchedFiles: [...this.#watched].map(toPosix),
			optionDiagnostics: faultsIn(options)
		};
	}

	async transform(path: string, source: string): Promise<TransformResult> {
		const file = { filename: resolve(path), source };
		if (!isInstalled(path)) {
			this.#asked.add(file.filename);
			if (this.#isNew(file.filename)) this.#signal?.send();
		}
		const settings = () => ({ accessors: this.#accessors });
		this.#convert ??= createConverter(this.#root || dirname(file.filename), settings);
		return mapComponent(file, await this.#additions.of(file), await this.#convert);
	}

	#isNew(file: string): boolean {
		return !this.#watched.has(file) && (statFile(file)?.ctimeMs ?? 0) >= this.#openedAt;
	}

	#search(): string[] {
		if (!this.#root) return [];
		const others = findNeighbours(this.#root).flatMap(({ folders }) => folders);
		return [this.#root, ...others].flatMap(searchFiles);
	}
}

/** The text that TypeScript will send. It reports a file that cannot be read, if it needs that one. */
function contentOf(file: string): string {
	try {
		return withoutByteOrderMark(readFileSync(file, 'utf8'));
	} catch {
		return '';
	}
}

function faultsIn(options: Record<string, unknown>): OpenProjectResult['optionDiagnostics'] {
	const messageText =
		'The only option of svelte-origin here is "accessors", which is true or false.';
	return Object.entries(options)
		.filter(([name, value]) => name !== 'accessors' || typeof value !== 'boolean')
		.map(([name]) => ({ path: [name], code: 2, messageText }));
}
