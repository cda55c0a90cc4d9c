import { mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isComponent, MACRO_HINT } from '../compiler/detect.js';
import { HEADER } from '../declarations/marker.js';
import { hashOfFile, Memo } from '../declarations/memo.js';
import { searchFiles } from '../declarations/search.js';
import { isInstalled } from '../files/paths.js';
import { readIfMatches } from '../files/read.js';
import type { Resolver } from '../files/resolver.js';
import type { ComponentReader, ComponentTypes } from './component-types.js';
import { INDEX, INDEX_HEADER, writeFolder } from './folder.js';
import type { Followed } from './follow.js';
import { augmentations, unlisted } from './internals/type-tools.js';
import { adviceFor } from './neighbour-config.js';
import { findNeighbours } from './neighbours.js';
import { namesMapper } from './requests.js';

export interface Project {
	/** The folder to search for components. */
	root: string;
	/** A folder from which svelte-check may be run, besides the root. */
	home?: string;
	/** Where the types go. */
	folder: string;
	resolve: Resolver;
}

export interface Outcome {
	changed: boolean;
	/** What went wrong, by component. Each of them keeps the last types that it had. */
	errors: Map<string, unknown>;
}

/** The generated types of all the components in a project. */
export class ProjectTypes implements Followed {
	sources: string[];
	inputs: string[] = [];
	#reader?: ComponentReader;

	constructor(readonly project: Project) {
		this.sources = [project.root];
	}

	/** What the user has to add to other packages of the workspace. */
	async advice(): Promise<string[]> {
		const { root, resolve } = this.project;
		const all = await Promise.all(
			findNeighbours(root).map((each) => adviceFor(each, root, resolve))
		);
		return all.filter((advice) => advice !== undefined);
	}

	async update(): Promise<Outcome> {
		const { root, home = root, folder } = this.project;
		const neighbours = findNeighbours(root);
		this.sources = [root, ...neighbours.flatMap(({ folders }) => folders)];
		const files = [...new Set(this.sources.flatMap(searchFiles))];
		// A file that comes or goes, or a setting, can change what any import means.
		const isSetting = (file: string) =>
			file.endsWith('.json') || (dirname(file) === root && basename(file).includes('.config.'));
		const manifests = neighbours.map((each) => join(each.home, 'package.json'));
		const settings = [files, [...files.filter(isSetting), ...manifests].map(hashOfFile)];
		const memo = new Memo<ComponentTypes | null>(join(folder, 'memo.json'), settings);

		const components: ComponentTypes[] = [];
		const errors: Outcome['errors'] = new Map();
		for (const file of files.filter(isComponent)) {
			let types = memo.get(file);
			try {
				if (types === undefined) types = await this.#read(file, memo);
			} catch (error) {
				errors.set(file, error);
				types = memo.keep(file);
			}
			if (types) components.push(types);
		}

		this.inputs = memo.files.filter((file) => !isInstalled(file));

		mkdirSync(folder, { recursive: true });
		const index = augmentations(INDEX_HEADER, components, join(folder, INDEX), [root, home]);
		const excerpts = components.flatMap(({ excerpt }) => excerpt ?? []);
		const changed = writeFolder(
			folder,
			index,
			new Map(excerpts.map((it) => [it.name, HEADER + unlisted(it.text)])),
			{ isMapped: namesMapper(root, home) }
		);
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
