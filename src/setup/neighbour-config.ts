// The tools preprocess a component by the config that is nearest to it, which no plugin can change.
import { join, relative } from 'node:path';
import { isComponent, MACRO_HINT } from '../compiler/detect.js';
import { searchFiles } from '../declarations/search.js';
import { isInstalled, isScript } from '../files/paths.js';
import { readIfMatches, readSource } from '../files/read.js';
import type { Resolver } from '../files/resolver.js';
import { configsIn, nearestConfigs } from './internals/configs.js';
import type { Neighbour } from './neighbours.js';

// It is slow to load, and most projects have no neighbour with macros.
const loadCompiler = () => import('../compiler/index.js');

/** What to add to a neighbour, if its components have macros that the tools will not expand. */
export async function adviceFor(
	{ name, home, folders }: Neighbour,
	root: string,
	resolve: Resolver
): Promise<string | undefined> {
	const component = await firstWithMacros(folders.flatMap(searchFiles).filter(isComponent));
	if (!component || (await mayUseUs(nearestConfigs(component), resolve))) return;

	const [svelte = join(home, 'svelte.config.js')] = configsIn(home, 'svelte');
	const [vite] = configsIn(home, 'vite');
	return [
		`${name ?? relative(root, home)} needs a config of its own, or svelte-check and the editor will call $origin an illegal name in its components.`,
		`Install svelte-origin there, and put this in ${relative(root, svelte)}:`,
		"  import { svelteOriginPreprocess } from 'svelte-origin/preprocess';",
		'  export default { preprocess: [svelteOriginPreprocess()] };',
		...(vite
			? [`If ${relative(root, vite)} sets up Svelte, add svelteOrigin() there instead.`]
			: [])
	].join('\n');
}

async function firstWithMacros(components: string[]): Promise<string | undefined> {
	for (const filename of components) {
		try {
			const source = readIfMatches(filename, MACRO_HINT);
			if (source === undefined) continue;
			const { analyseFile } = await loadCompiler();
			if (analyseFile({ filename, source }, 'component').macros.size > 0) return filename;
		} catch {
			// The build reports a faulty component.
		}
	}
}

/** Whether the configs import this package, themselves or through other files of the workspace. */
async function mayUseUs(configs: string[], resolve: Resolver): Promise<boolean> {
	const files = new Set(configs);
	try {
		// A set's iterator also visits what is added on the way.
		for (const file of files) {
			for (const specifier of await importsOf(file)) {
				if (specifier.split('/')[0] === 'svelte-origin') return true;
				const found = await resolve(specifier, file);
				if (found && isScript(found) && !isInstalled(found)) files.add(found);
			}
		}
		return false;
	} catch {
		// Of a config that cannot be read, nothing is sure.
		return true;
	}
}

async function importsOf(filename: string): Promise<string[]> {
	const [{ parseFile }, { Code }] = await Promise.all([loadCompiler(), import('../offer/code.js')]);
	const source = readSource(filename) ?? '';
	const { program } = parseFile({ filename, source }, false).scripts[0]!;
	return new Code(source, [program]).passage(program).flatMap(({ specifier }) => specifier ?? []);
}
