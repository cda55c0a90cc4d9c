import { dirname, isAbsolute, relative, sep } from 'node:path';

export const toPosix = (path: string): string => path.replaceAll(sep, '/');

export function isInside(directory: string, file: string): boolean {
	const path = relative(directory, file);
	return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

export function relativeSpecifier(importer: string, file: string): string {
	const path = toPosix(relative(dirname(importer), file));
	return path.startsWith('../') ? path : `./${path}`;
}

export const isDeclaration = (file: string): boolean => /\.d\.([cm]|svelte\.)?ts$/.test(file);

/** JavaScript or TypeScript. Any other file that has macros is a component. */
export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
