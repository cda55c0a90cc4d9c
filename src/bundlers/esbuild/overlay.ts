import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

export interface Overlay {
	file: string;
	text: string;
	/** Reports the file as newer than anything that was cached from it. */
	modified: boolean;
	/** Set once `run` has read the file. */
	read?: boolean;
}

const END_OF_TIME = new Date(8.64e15);

type Callback = (error: null, text: string) => void;

/**
 * Makes `node:fs` give other text for one file, until `run` returns. Svelte's esbuild plugins take
 * their input from the disk and offer no hook. A copy under another name would change the scope
 * of styles and the base of relative imports. Nothing else runs meanwhile, as this is synchronous.
 */
export function withOverlay<Result>(overlay: Overlay, run: () => Result): Result {
	const { readFile, readFileSync, statSync } = fs;
	const read = () => {
		overlay.read = true;
		return overlay.text;
	};
	const divert =
		(original: (...args: never[]) => unknown, instead: (args: unknown[]) => unknown) =>
		(...args: unknown[]) =>
			args[0] === overlay.file ? instead(args) : Reflect.apply(original, fs, args);

	replace({
		readFileSync: divert(readFileSync, read),
		readFile: divert(readFile, (args) => process.nextTick(args.at(-1) as Callback, null, read())),
		statSync: divert(statSync, () =>
			Object.assign(statSync(overlay.file), overlay.modified && { mtime: END_OF_TIME })
		)
	});
	try {
		return run();
	} finally {
		replace({ readFile, readFileSync, statSync });
	}
}

function replace(functions: object): void {
	Object.assign(fs, functions);
	syncBuiltinESMExports();
}
