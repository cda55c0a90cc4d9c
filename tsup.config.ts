import { readdirSync, rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

// Once for all: the builds below run side by side, and with `clean` would delete each other's files.
rmSync('dist', { recursive: true, force: true });

// tsup sets `baseUrl`, which TypeScript 6 deprecates.
const dts = { compilerOptions: { ignoreDeprecations: '6.0' } };

// The top of `src` holds one entry for each export, and the options that they share.
const tools = readdirSync('src').filter(
	(name) => name.endsWith('.ts') && name !== 'globals.ts' && name !== 'options.ts'
);

// An app's minifier cannot shorten the name of a member. No other copy of the runtime reads these.
const UNSHARED = `
	withDefault passed kept shown newState unwritten keptBeside isShown show keep outdated
	replaced dropped evaluate withoutCycle assigned boundTo called stop`;

const runtime: Options = {
	format: 'esm',
	platform: 'neutral',
	target: 'es2022',
	splitting: false,
	esbuildOptions(options) {
		options.mangleProps = new RegExp(`^(${UNSHARED.trim().split(/\s+/).join('|')})$`);
	}
};

export default defineConfig([
	{ entry: tools.map((name) => `src/${name}`), format: 'esm', target: 'node20', dts },
	// On its own, since TypeScript cannot name a type that lives in a shared chunk.
	{ entry: ['src/globals.ts'], format: 'esm', dts },
	{ ...runtime, entry: { runtime: 'src/runtime/index.ts' }, minifySyntax: true, dts },
	// The copies that post-processing puts into a library.
	{
		...runtime,
		entry: { 'runtime.min': 'src/runtime/index.ts' },
		minifySyntax: true,
		minify: 'terser',
		// With `reduce_funcs`, making an instance would also make a closure.
		terserOptions: { ecma: 2020, compress: { passes: 3, reduce_funcs: false } }
	},
	{ entry: { types: 'src/types/origin.ts' }, format: 'esm', dts: { ...dts, only: true } }
]);
