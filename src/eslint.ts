import type { Linter } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import { componentParser } from './lint/component-parser.js';
import { checkExpanded } from './lint/expanded.js';
import { bindWrites } from './lint/rules/bind-writes.js';
import { compilerErrors, compilerWarnings, noMacroInPlainModule } from './lint/rules/compiler.js';
import { instanceInterfaces } from './lint/rules/instance-interfaces.js';
import { liveReads } from './lint/rules/live-reads.js';
import { noChangedLiveProp } from './lint/rules/no-changed-live-prop.js';
import { noUntypedThis } from './lint/rules/no-untyped-this.js';
import { noReadonlyPropWrite, noThrowingPropWrite } from './lint/rules/prop-writes.js';
import { typingCasts } from './lint/rules/typing-casts.js';
import { allowTakenProps } from './lint/unused-props.js';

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
	rules: {
		'compiler-errors': compilerErrors,
		'compiler-warnings': compilerWarnings,
		'no-macro-in-plain-module': noMacroInPlainModule,
		'no-throwing-prop-write': noThrowingPropWrite,
		'no-readonly-prop-write': noReadonlyPropWrite,
		'no-changed-live-prop': noChangedLiveProp,
		'no-untyped-this': noUntypedThis,
		'bind-writes': bindWrites,
		'live-reads': liveReads,
		'instance-interfaces': instanceInterfaces,
		'typing-casts': typingCasts
	},
	configs: { recommended: [] as Linter.Config[] }
};

plugin.configs.recommended.push(
	{
		name: 'svelte-origin/macros',
		plugins: { 'svelte-origin': plugin },
		languageOptions: { globals: { $origin: 'readonly', $attrs: 'readonly' } },
		rules: {
			'svelte-origin/compiler-errors': 'error',
			'svelte-origin/no-throwing-prop-write': 'error',
			// Code that these report may build and run, so they fail no project.
			'svelte-origin/compiler-warnings': 'warn',
			'svelte-origin/no-macro-in-plain-module': 'warn',
			'svelte-origin/no-readonly-prop-write': 'warn',
			'svelte-origin/no-changed-live-prop': 'warn',
			'svelte-origin/no-untyped-this': 'warn',
			// These only inform other rules.
			'svelte-origin/bind-writes': 'error',
			'svelte-origin/live-reads': 'error',
			'svelte-origin/instance-interfaces': 'error',
			'svelte-origin/typing-casts': 'error'
		}
	},
	{
		name: 'svelte-origin/components',
		files: ['**/*.svelte'],
		languageOptions: { parser: componentParser }
	}
);

checkExpanded(svelte.rules['valid-compile']!);
checkExpanded(svelte.rules['no-unused-svelte-ignore']!);
allowTakenProps(svelte.rules['no-unused-props']);

/** Reports the macros' faults and traps, and keeps other rules from false reports about them. */
export default plugin as SvelteOriginPlugin;
