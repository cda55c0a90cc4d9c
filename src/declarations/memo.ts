import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { ownFile } from '../files/own-package.js';
import { hasContent, statFile } from '../files/read.js';
import { writeAtomically } from '../files/write.js';

export const hashOf = (content: string | Buffer): string =>
	createHash('sha256').update(content).digest('hex').slice(0, 16);

interface Remembered<Value> {
	value: Value;
	settings: string;
	/** The hash of each file that the value was made from. */
	inputs: Record<string, string>;
}

/**
 * Results that an earlier run left in a file, each good while the files that it was made from have
 * the same content. One instance serves one run. A file that cannot be read or written costs only time.
 */
export class Memo<Value> {
	#file: string;
	#release: string;
	#settings: string;
	#earlier: Record<string, Remembered<Value>> = {};
	#current: Record<string, Remembered<Value>> = {};
	#hashes = new Map<string, string>();

	/** `settings` is whatever else all the results depend on. */
	constructor(file: string, settings: unknown) {
		this.#file = file;
		this.#release = hashOf(hashOfFile(ownFile('package.json')) + import.meta.url);
		this.#settings = hashOf(JSON.stringify(settings));
		try {
			const { release, results } = JSON.parse(readFileSync(file, 'utf8'));
			if (release === this.#release) this.#earlier = results;
		} catch {
			// Everything is made anew.
		}
	}

	/** Call it before a file is used, so that an edit made meanwhile shows in the next run. */
	hash(file: string): string {
		if (!this.#hashes.has(file)) this.#hashes.set(file, hashOfFile(file));
		return this.#hashes.get(file)!;
	}

	/** Every file that this run has looked at. */
	get files(): string[] {
		return [...this.#hashes.keys()];
	}

	/** For a file that this run has changed. */
	forget(file: string): void {
		this.#hashes.delete(file);
	}

	get(name: string): Value | undefined {
		const found = this.#earlier[name];
		if (found?.settings !== this.#settings) return;
		const holds = Object.entries(found.inputs).every(([file, hash]) => this.hash(file) === hash);
		return holds ? this.keep(name) : undefined;
	}

	/** The earlier value even if it is out of date, which it will still be in the next run. */
	keep(name: string): Value | undefined {
		const found = this.#earlier[name];
		if (found) this.#current[name] = found;
		return found?.value;
	}

	set(name: string, value: Value, inputs: Iterable<string>): void {
		const hashes = [...inputs].map((file) => [file, this.hash(file)]);
		this.#current[name] = { value, settings: this.#settings, inputs: Object.fromEntries(hashes) };
	}

	/** Stores what this run has used. */
	save(): void {
		const text = JSON.stringify({ release: this.#release, results: this.#current });
		try {
			if (!hasContent(this.#file, text)) writeAtomically(this.#file, text);
		} catch {
			// The next run does the work again.
		}
	}
}

/** Empty for a file that is missing or cannot be read. */
export function hashOfFile(file: string): string {
	try {
		return statFile(file) ? hashOf(readFileSync(file)) : '';
	} catch {
		return '';
	}
}
