import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The first of `names` in `directory`, or in the nearest folder above it that has one. */
export function findNearest(directory: string, names: string[]): string | undefined {
	const found = names.map((name) => join(directory, name)).find((file) => existsSync(file));
	const parent = dirname(directory);
	return found ?? (parent === directory ? undefined : findNearest(parent, names));
}
