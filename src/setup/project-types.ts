import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isComponent, MACRO_HINT } from '../compiler/detect.js';
import { messageOf } from '../compiler/diagnostic.js';
import { hashOfFile, Memo } from '../declarations/memo.js';
import { searchFiles } from '../declarations/search.js';
import { readIfMatches } from '../files/read.js';
import type { Resolver } from '../files/resolver.js';
import type { ComponentReader, ComponentTypes } from './component-types.js';
import { INDEX, INDEX_HEADER, writeFolder } from './folder.js';
import { augmentations } from './internals/type-tools.js';

export interface Project {
	/** The folder to search for components, from which svelte-check is run. */
	root: string;
	/** Where the types go. */
	folder: string;
	resolve: Resolver;
}

export interface Outcome {
	changed: boolean;
	/** The faults of components, each of which keeps the last types that it had. */
	errors: string[];
}

/** The generated types of all the components in a project. */
export class ProjectTypes {
	#reader?: ComponentReader;

	constructor(readonly project: Project) {}

	async update(): Promise<Outcome> {
		const { root, folder } = this.project;
		const files = searchFiles(root);
		// A file that comes or goes, or a setting, can change what any import means.
		const isSetting = (file: string) =>
			file.endsWith('.json') || (dirname(file) === root && basename(file).includes('.config.'));
		const settings = [files, files.filter(isSetting).map(hashOfFile)];
		const memo = new Memo<ComponentTypes | null>(join(folder, 'memo.json'), settings);

		const components: ComponentTypes[] = [];
		const errors: string[] = [];
		for (const file of files.filter(isComponent)) {
			let types = memo.get(file);
			try {
				if (types === undefined) types = await this.#read(file, memo);
			} catch (error) {
				errors.push(messageOf(error));
				types = memo.keep(file);
			}
			if (types) components.push(types);
		}

		mkdirSync(folder, { recursive: true });
		const index = augmentations(INDEX_HEADER, components, join(folder, INDEX), root);
		const excerpts = components.flatMap(({ excerpt }) => excerpt ?? []);
		const changed = writeFolder(folder, index, new Map(excerpts.map((it) => [it.name, it.text])));
		memo.save();
		return { changed, errors };
	}

	async #read(filename: string, memo: Memo<ComponentTypes | null>): Promise<ComponentTypes | null> {
		const inputs: string[] = [];
		const use = (file: string) => {
			memo.hash(file);
			inputs.push(file);
		};
		use(filename);
		const source = readIfMatches(filename, MACRO_HINT);
		let types: ComponentTypes | undefined;
		if (source !== undefined) {
			// The compiler is slow to load, and is not needed while nothing has changed.
			const { ComponentReader } = await import('./component-types.js');
			this.#reader ??= new ComponentReader(join(this.project.folder, INDEX), this.project.resolve);
			types = await this.#reader.read({ filename, source }, use);
		}
		// An origin that was not found may yet be, in a package that is installed later.
		if (!types?.isPartial) memo.set(filename, types ?? null, inputs);
		return types ?? null;
	}
}
