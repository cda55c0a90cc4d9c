import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { promisify } from 'node:util';

export interface Overlay {
	path: string;
	text: string;
	/** Set once `run` has read the path. */
	read?: boolean;
}

/**
 * Makes `node:fs` give our text for one path, until `run` returns. Svelte's esbuild plugins take
 * their input from the disk and offer no hook. A copy under another name would change the scope
 * of styles and the base of relative imports. Nothing else runs meanwhile, as this is synchronous.
 */
export function withOverlay<Result>(overlay: Overlay, run: () => Result): Result {
	const { readFile, readFileSync } = fs;
	const divert =
		(original: (...args: never[]) => unknown, deliver: (text: string) => unknown) =>
		(...args: unknown[]) => {
			if (args[0] !== overlay.path) return Reflect.apply(original, fs, args);
			overlay.read = true;
			return deliver(overlay.text);
		};

	// esbuild-svelte calls `promisify(readFile)`, and vite-plugin-svelte `readFileSync`.
	const restore = [
		replace(
			readFile,
			promisify.custom,
			divert(promisify(readFile), (text) => Promise.resolve(text))
		),
		replace(
			fs,
			'readFileSync',
			divert(readFileSync, (text) => text)
		)
	];
	syncBuiltinESMExports();
	try {
		return run();
	} finally {
		for (const undo of restore) undo();
		syncBuiltinESMExports();
	}
}

function replace(object: object, key: PropertyKey, value: unknown): () => void {
	const before = Object.getOwnPropertyDescriptor(object, key);
	Reflect.defineProperty(object, key, { value, configurable: true });
	return () =>
		before ? Reflect.defineProperty(object, key, before) : Reflect.deleteProperty(object, key);
}
