import type { Linter } from 'eslint';
import { bindWrites } from './lint/bind-writes.js';
import { componentParser } from './lint/component-parser.js';

// Only what ESLint requires is named, so that these types fit any of its versions.
export interface SvelteOriginConfig {
	name: string;
	files?: string[];
}

export interface SvelteOriginPlugin {
	meta: { name: string };
	configs: {
		/** Spread it last, after the configs of typescript-eslint and eslint-plugin-svelte. */
		recommended: SvelteOriginConfig[];
	};
}

const plugin = {
	meta: { name: 'svelte-origin' },
	rules: { 'bind-writes': bindWrites },
	configs: { recommended: [] as Linter.Config[] }
};

plugin.configs.recommended.push(
	{
		name: 'svelte-origin/macros',
		plugins: { 'svelte-origin': plugin },
		languageOptions: { globals: { $origin: 'readonly', $attrs: 'readonly' } },
		rules: { 'svelte-origin/bind-writes': 'error' }
	},
	{
		name: 'svelte-origin/components',
		files: ['**/*.svelte'],
		languageOptions: { parser: componentParser }
	}
);

/** Teaches ESLint the macros, so that its rules make no false report about them. */
export default plugin as SvelteOriginPlugin;
