import { defineConfig } from 'tsup';

export default defineConfig([
	{
		entry: ['src/index.ts', 'src/plugin.ts'],
		format: 'esm',
		target: 'node20',
		dts: true
	},
	{
		entry: { runtime: 'src/runtime/index.ts' },
		format: 'esm',
		platform: 'neutral',
		target: 'es2022',
		dts: true
	}
]);
