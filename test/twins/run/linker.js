// Turns a program into a component that is ready to run. Each step is remembered, since the
// programs of a round share most of their files.
import fs from 'node:fs';
import { writeChild } from '../write/child.js';
import { planFor } from '../write/departures.js';
import { parentOf, writeParent } from '../write/parent.js';
import { stage } from './stage.js';
import { loadSvelte } from './svelte.js';

const SHARED = Object.fromEntries(
	['by-hand.svelte.js', 'Leaf.svelte'].map((name) => [
		name,
		fs.readFileSync(new URL(`../write/${name}`, import.meta.url), 'utf8')
	])
);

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
	#compilers;
	#sources = new Map();
	#compiled = new Map();
	#modules = new WeakMap();

	/**
	 * `root` is a project that has our build and this `release` of Svelte. If that is an older one,
	 * `newest` resolves to a linker for the newest.
	 */
	constructor(root, release, compilers, newest) {
		this.release = release;
		this.newest = newest;
		this.#compilers = compilers;
		this.#root = root;
	}

	#childFiles(program, twin) {
		const plan = planFor(program, twin);
		return remember(this.#sources, twin + JSON.stringify(plan), () => {
			const files = writeChild(plan, twin);
			return twin === 'byHand' ? files : this.#compilers.expand({ ...SHARED, ...files });
		});
	}

	/** Compiles each of `files`, which is `{ name: text }`. */
	#compile(files, target) {
		return Object.entries(files).map(([name, source]) => {
			const byTarget = remember(this.#compiled, source, () => new Map());
			const key = Object.values(target).join();
			return [
				`./${name}`,
				remember(byTarget, key, () => this.#compilers.compile(name, source, target))
			];
		});
	}

	/** Gives `{ App, load, copy, warnings }`, where `load` imports a module. */
	async link(program, twin, target) {
		const parent = parentOf(program);
		const childFiles = await this.#childFiles(program, twin);
		const parentFiles = remember(this.#sources, JSON.stringify(parent), () => writeParent(parent));
		const files = new Map(this.#compile({ ...SHARED, ...childFiles, ...parentFiles }, target));

		const flags = [
			this.#root,
			...Object.values(target),
			[...files.values()].some((file) => file.legacy)
		];
		const copy = remember(copies[target.side], flags.join(), () => loadSvelte(this.#root, target));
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
