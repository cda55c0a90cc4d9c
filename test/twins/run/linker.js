// Turns a program into a component that is ready to run. Each step is remembered, since the
// programs of a round share most of their files.
import fs from 'node:fs';
import { join } from 'node:path';
import { writeChild } from '../write/child.js';
import { writeParent } from '../write/parent.js';
import { planOf } from '../write/plan.js';
import { compileFile, expand } from './compile.js';
import { stage } from './stage.js';
import { loadSvelte } from './svelte.js';

const BY_HAND = fs.readFileSync(new URL('../write/by-hand.svelte.js', import.meta.url), 'utf8');

/** The value that `map` has under `key`, which is computed the first time. */
function remember(map, key, compute) {
	if (!map.has(key)) map.set(key, compute());
	return map.get(key);
}

/** Svelte's flags cannot be turned off again, so each set of them has its own copy. */
const copies = { client: new Map(), server: new Map() };

/** An error in an effect can leave a copy in a state that would affect the next program. */
export function forgetCopy(copy) {
	for (const [flags, each] of copies.client) if (each === copy) copies.client.delete(flags);
}

export class Linker {
	#root;
	#sources = new Map();
	#compiled = new Map();
	#modules = new WeakMap();

	/** `root` is a folder that it may write to. */
	constructor(root) {
		this.#root = root;
	}

	#childFiles(child, twin) {
		return remember(this.#sources, twin + JSON.stringify(child), () => {
			const files = writeChild(planOf(child), twin);
			if (twin === 'byHand') return { ...files, 'by-hand.svelte.js': BY_HAND };
			return expand(fs.mkdtempSync(join(this.#root, 'child-')), files);
		});
	}

	/** Compiles each of `files`, which is `{ name: text }`. */
	#compile(files, target) {
		return Object.entries(files).map(([name, source]) => {
			const byTarget = remember(this.#compiled, source, () => new Map());
			const key = Object.values(target).join();
			return [`./${name}`, remember(byTarget, key, () => compileFile(name, source, target))];
		});
	}

	/** Gives `{ App, load, copy, warnings }`, where `load` imports a module. */
	async link({ child, parent }, twin, target) {
		const childFiles = await this.#childFiles(child, twin);
		const parentFiles = remember(this.#sources, JSON.stringify(parent), () => writeParent(parent));
		const files = new Map(this.#compile({ ...childFiles, ...parentFiles }, target));

		const flags = [...Object.values(target), [...files.values()].some((file) => file.legacy)];
		const copy = remember(copies[target.side], flags.join(), () => loadSvelte(target));
		const byChild = remember(this.#modules, copy, () => new Map());
		const modules = remember(byChild, childFiles, () => new Map());

		function load(name) {
			if (name === './stage.js') return stage.exports;
			const file = files.get(name);
			if (!file) return copy(name);
			return remember(modules, file, () => file.evaluate(load));
		}
		const warnings = [...files.values()].flatMap((file) => file.warnings);
		return { App: load('./App.svelte').default, load, copy, warnings };
	}
}
