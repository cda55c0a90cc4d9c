// Tells a real package that has nothing to do with origins from an alias, and from a library of them.
import { isBuiltin } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { MACRO_HINT } from '../compiler/detect.js';
import { INLINED_RUNTIME } from '../compiler/format.js';

type Read = (filename: string) => string | undefined;

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/;

export const showsOrigins = (text: string): boolean =>
	text.includes('svelte-origin') || MACRO_HINT.test(text);

/** These need no looking at. */
export const isPlatform = (specifier: string): boolean =>
	/^(?:node:|svelte(?:\/|$))/.test(specifier);

/** `filename` is what the specifier resolves to, unless the bundler leaves it out of the build. */
export function isForeignPackage(
	specifier: string,
	importer: string,
	filename: string | undefined,
	read: Read
): boolean {
	const name = PACKAGE_NAME.exec(specifier)?.[0];
	if (!name) return false;
	if (!filename && isBuiltin(specifier)) return true;
	const candidates = filename
		? foldersAbove(filename)
		: foldersAbove(importer).map((folder) => join(folder, 'node_modules', name));

	for (const folder of candidates) {
		const manifest = read(join(folder, 'package.json'));
		if (manifest && showsOrigins(manifest)) return false;
		if (read(join(folder, INLINED_RUNTIME)) !== undefined) return false;
		const isRoot = filename ? isInstalledAt(folder) || nameIn(manifest) === name : !!manifest;
		if (isRoot) return !foldersAbove(importer).includes(folder);
	}
	return false;
}

function foldersAbove(path: string): string[] {
	const folder = dirname(join(path));
	return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function isInstalledAt(folder: string): boolean {
	const parent = dirname(folder);
	return basename(basename(parent).startsWith('@') ? dirname(parent) : parent) === 'node_modules';
}

function nameIn(manifest = '{}'): unknown {
	try {
		return (JSON.parse(manifest) as { name?: unknown }).name;
	} catch {
		// It is not ours to report.
	}
}
