import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface Tree {
	/** Both by relative path. */
	files: string[];
	folders: string[];
}

/** What is under a folder. A link that is not followed, or leads nowhere, counts as a file. */
export function readTree(root: string, { followsLinks = false } = {}): Tree {
	const tree: Tree = { files: [], folders: [] };
	const leadsToFolder = (name: string) =>
		statSync(join(root, name), { throwIfNoEntry: false })?.isDirectory();

	(function visit(folder: string) {
		for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
			const name = join(folder, entry.name);
			if (entry.isDirectory() || (followsLinks && entry.isSymbolicLink() && leadsToFolder(name))) {
				tree.folders.push(name);
				visit(name);
			} else {
				tree.files.push(name);
			}
		}
	})('.');
	tree.files.sort();
	return tree;
}
