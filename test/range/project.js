// A scratch project that has one release of Svelte, and runs its files without a bundler.
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResolverFactory } from 'oxc-resolver';
import { transformSync } from 'rolldown/utils';
import { scratch } from '../support/scratch.js';
import { Compiler } from './compiler.js';
import { Modules } from './modules.js';

const SVELTE_FILE = /\.svelte(\.[^/\\]+)?$/;

/** A scratch project whose `svelte` is `release`, for our compiler too. */
export function scratchOn(release) {
	const project = scratch();
	const link = join(project.root, 'node_modules/svelte');
	fs.unlinkSync(link);
	fs.symlinkSync(release.folder, link, 'junction');
	const importOurs = (entry) =>
		import(pathToFileURL(join(project.root, `node_modules/svelte-origin/dist/${entry}.js`)).href);
	return { ...project, importOurs };
}

function stripTypes(file, source) {
	const { code, errors } = transformSync(file, source, {
		tsconfig: false,
		target: 'es2022',
		typescript: { onlyRemoveTypeImports: true }
	});
	if (errors.length) throw errors[0];
	return code;
}

export class Project {
	/** What the plugin and Svelte's compiler warned of, as sets of texts by file. */
	warnings = new Map();
	/** Bundler aliases, from a name to an absolute path. */
	aliases = {};
	#scratch;
	#plugin;
	#sources = new Map();
	#resolvers = new Map();

	constructor(release) {
		this.release = release;
		this.#scratch = scratchOn(release);
		this.root = this.#scratch.root;
		this.write = this.#scratch.write;
		this.compiler = new Compiler(release);
	}

	/**
	 * Starts a fresh copy of Svelte and of the files. `target` is `{ side, development, async }`.
	 * Gives a function that imports a package, or a file by its path from the root.
	 */
	start(target) {
		const resolver = this.#resolverFor(target);
		const modules = new Modules({
			resolve(specifier, importer) {
				const { path, error } = resolver.sync(dirname(importer), specifier);
				if (!path) throw new Error(`${error}, from ${importer}`);
				return path;
			},
			load: (file) => this.#load(file, target)
		});
		return (specifier) => modules.import(specifier, join(this.root, 'index.js'));
	}

	/** The JavaScript or the component that Svelte's compiler gets. */
	sourceOf(file) {
		if (!this.#sources.has(file)) this.#sources.set(file, this.#prepare(file));
		return this.#sources.get(file);
	}

	remove() {
		this.compiler.save();
		this.#scratch.remove();
	}

	#resolverFor({ side, development }) {
		const conditionNames = [
			...['svelte', 'import', side === 'server' ? 'node' : 'browser'],
			development ? 'development' : 'production'
		];
		const key = conditionNames.join();
		if (!this.#resolvers.has(key)) {
			const alias = Object.entries(this.aliases).map(([name, path]) => [name, [path]]);
			const resolver = new ResolverFactory({
				conditionNames,
				alias: Object.fromEntries(alias),
				extensions: ['.js', '.ts'],
				extensionAlias: { '.js': ['.js', '.ts'] }
			});
			this.#resolvers.set(key, resolver);
		}
		// Files may have been written since.
		this.#resolvers.get(key).clearCache();
		return this.#resolvers.get(key);
	}

	async #load(file, target) {
		const source = await this.sourceOf(file);
		if (!SVELTE_FILE.test(file)) {
			const mode = target.development ? 'development' : 'production';
			return source.replaceAll('process.env.NODE_ENV', `'${mode}'`);
		}
		const { code, warnings } = this.compiler.compile(relative(this.root, file), source, target);
		for (const warning of warnings) this.#warn(file, warning);
		return code;
	}

	async #prepare(file) {
		let source = fs.readFileSync(file, 'utf8');
		if (file.startsWith(this.root)) source = (await this.#expand(file, source))?.code ?? source;
		return file.endsWith('.ts') ? stripTypes(file, source) : source;
	}

	/** Calls the plugin as Rollup would. */
	async #expand(file, source) {
		this.#plugin ??= this.#scratch
			.importOurs('plugin')
			.then(({ svelteOrigin }) => svelteOrigin.rollup({ root: this.root, aliases: this.aliases }));
		const context = {
			meta: {},
			resolve: async () => null,
			addWatchFile() {},
			warn: ({ message }) => this.#warn(file, message),
			error({ message, loc }) {
				throw new Error(`${message} ${loc.file}:${loc.line}:${loc.column}`);
			}
		};
		return (await this.#plugin).transform.handler.call(context, source, file);
	}

	#warn(file, text) {
		this.warnings.set(file, (this.warnings.get(file) ?? new Set()).add(text));
	}
}
