// All that is assumed of svelte-package. Its command can neither run twice in a process nor say what
// its config holds, so we call the two functions behind it, which 2 and 3 have in common.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { PreprocessorGroup } from 'svelte/compiler';
import { messageOf } from '../../compiler/diagnostic.js';

interface KitOptions {
	alias?: Record<string, string>;
	files?: { lib?: string };
	outDir?: string;
}

/** Version 2 reads SvelteKit's options from `kit`, and version 3 from the top. */
interface Config extends KitOptions {
	kit?: KitOptions;
	preprocess?: PreprocessorGroup | PreprocessorGroup[];
}

type Build = (options: object) => Promise<void>;

export interface Staging {
	input: string;
	output: string;
	/** A folder for svelte-package's own temporary files. */
	temporary: string;
	tsconfig?: string;
}

/** The project's own svelte-package, with the config that it would read. */
export class SveltePackage {
	/** The default input. */
	readonly lib: string;
	/** Where temporary files belong. */
	readonly outDir: string;
	readonly aliases: Record<string, string>;

	private constructor(
		private readonly root: string,
		private readonly folder: string,
		private readonly config: Config
	) {
		const { alias, files, outDir = '.svelte-kit' } = { ...config, ...config.kit };
		this.lib = resolve(root, files?.lib ?? 'src/lib');
		this.outDir = resolve(root, outDir);
		this.aliases = { $lib: this.lib, ...alias };
	}

	/** `root` is the working directory. */
	static async load(root: string): Promise<SveltePackage> {
		const folder = locate(root);
		const loadConfig = await importFrom<() => Promise<Config>>(folder, 'config.js', 'load_config');
		try {
			return new SveltePackage(root, folder, await loadConfig());
		} catch (cause) {
			throw new Error(`Cannot read the Svelte config in ${root}: ${messageOf(cause)}`, { cause });
		}
	}

	/** Packages all but the declarations, and returns the advice that svelte-package gives. */
	async stage({ input, output, temporary: outDir, tsconfig }: Staging): Promise<string[]> {
		const { config, folder } = this;
		const build = await importFrom<Build>(folder, 'index.js', 'build');
		// A preprocessor's error need not say which file it is about.
		let preprocessing: string | undefined;
		const preprocess = config.preprocess && [
			{ markup: ({ filename }: { filename?: string }) => void (preprocessing = filename) },
			...[config.preprocess].flat(),
			{ markup: () => void (preprocessing = undefined) }
		];

		const printed: string[] = [];
		const { log } = console;
		console.log = (...parts) => void printed.push(parts.join(' '));
		try {
			await build({
				cwd: this.root,
				input,
				output,
				tsconfig,
				types: false,
				config: { ...config, preprocess, outDir, kit: { ...config.kit, outDir } }
			});
		} catch (cause) {
			throw new Error(`${preprocessing ?? 'svelte-package'}: ${messageOf(cause)}`, { cause });
		} finally {
			console.log = log;
		}
		// One line names the folder that it wrote, which is nothing to the user.
		return printed.filter((line) => !line.includes(basename(dirname(output))));
	}
}

function locate(root: string): string {
	try {
		const require = createRequire(join(root, 'package.json'));
		return dirname(require.resolve('@sveltejs/package/package.json'));
	} catch (cause) {
		throw new Error(`Cannot find svelte-package from ${root}. Install @sveltejs/package.`, {
			cause
		});
	}
}

async function importFrom<Export>(folder: string, module: string, name: string): Promise<Export> {
	const file = join(folder, 'src', module);
	const found: unknown = existsSync(file) && (await import(pathToFileURL(file).href))[name];
	if (typeof found === 'function') return found as Export;
	throw new Error(
		`The svelte-package in ${folder} is not of a kind that this command knows. ` +
			'Run `svelte-package && svelte-origin` instead.'
	);
}
