import { existsSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const tools = ['index', 'plugin', 'preprocess', 'globals', 'vite-dts', 'post-process', 'cli'];

const runtime: Options = { format: 'esm', platform: 'neutral', target: 'es2022', splitting: false };

export default defineConfig([
	{
		entry: tools.map((name) => `src/${name}.ts`).filter((file) => existsSync(file)),
		format: 'esm',
		target: 'node20',
		dts: true
	},
	{ ...runtime, entry: { runtime: 'src/runtime/index.ts' }, dts: true },
	// The copy that post-processing puts into a library.
	{ ...runtime, entry: { 'runtime.min': 'src/runtime/index.ts' }, minify: true }
]);
