import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** Writes `{ 'a/b.js': text }` under `root`. */
export function writeFiles(root, files) {
	for (const [name, content] of Object.entries(files)) {
		fs.mkdirSync(dirname(join(root, name)), { recursive: true });
		fs.writeFileSync(join(root, name), content);
	}
}

/** Copies a file or a folder. On Windows, Node 22's `cpSync` garbles names that are not ASCII. */
export function copy(from, to) {
	if (fs.statSync(from).isDirectory()) {
		for (const name of fs.readdirSync(from)) copy(join(from, name), join(to, name));
	} else {
		fs.mkdirSync(dirname(to), { recursive: true });
		fs.copyFileSync(from, to);
	}
}

/** A link would not do: TypeScript has other rules for a file whose real path is in `node_modules`. */
export function copyPackage(to) {
	for (const name of ['package.json', 'dist']) copy(join(checkout, name), join(to, name));
}

/** A temporary project that has this checkout's dependencies, and its build as svelte-origin. */
export function scratch(files = {}) {
	const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'svelte-origin-')));
	const modules = join(root, 'node_modules');
	fs.mkdirSync(modules);
	for (const name of fs.readdirSync(join(checkout, 'node_modules'))) {
		if (name.startsWith('.') && name !== '.bin') continue;
		fs.symlinkSync(join(checkout, 'node_modules', name), join(modules, name), 'junction');
	}
	copyPackage(join(modules, 'svelte-origin'));
	writeFiles(root, { 'package.json': '{ "private": true, "type": "module" }', ...files });
	return {
		root,
		write: (more) => writeFiles(root, more),
		remove: () => fs.rmSync(root, { recursive: true, force: true })
	};
}
