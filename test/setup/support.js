import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkout, scratch } from '../support/scratch.js';
import { TypedProject } from '../types/support/project.js';

const COMPILER_OPTIONS = { strict: true, skipLibCheck: true, allowJs: true, checkJs: true };

export const INCREMENTAL = ['--incremental', '--tsconfig', 'tsconfig.json'];
export const KIT_TYPES = '.svelte-kit/svelte-origin/types.d.ts';
export const PLAIN_TYPES = '.svelte-origin/types.d.ts';

/** A SvelteKit app whose only set-up is the plugin. `kit` is its options, as source text. */
export const kitApp = ({ kit = '{}', tsconfig } = {}) => ({
	'src/app.html': '<head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>',
	'src/routes/+page.svelte': '',
	'tsconfig.json': JSON.stringify({
		extends: './.svelte-kit/tsconfig.json',
		compilerOptions: COMPILER_OPTIONS,
		...tsconfig
	}),
	'vite.config.js': `// @ts-nocheck
		import { sveltekit } from '@sveltejs/kit/vite';
		import { svelteOrigin } from 'svelte-origin/plugin';
		export default { plugins: [svelteOrigin(), sveltekit(${kit})] };`
});

/** A project without SvelteKit, with the one line in its tsconfig. */
export const PLAIN_TSCONFIG = JSON.stringify({
	compilerOptions: {
		...COMPILER_OPTIONS,
		target: 'esnext',
		module: 'esnext',
		moduleResolution: 'bundler',
		noEmit: true
	},
	files: [PLAIN_TYPES],
	include: ['src']
});

export const VITE_APP = {
	'tsconfig.json': PLAIN_TSCONFIG,
	'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
		import { svelteOrigin } from 'svelte-origin/plugin';
		export default { plugins: [svelteOrigin(), svelte()] };`
};

/** With the checkout's tools. It is removed when the test ends. */
export function createApp(files) {
	const app = new TypedProject(scratch(files).root);
	onTestFinished(() => app.remove());
	return app;
}

/** Adds every kind of component, with parents whose wrong lines are marked. `lib` names `src/lib`. */
export function addEveryKind(app, lib = '$lib') {
	app.copy(join(checkout, 'test/setup/fixtures/kinds'), 'src/lib/kinds');
	app.copy(join(checkout, 'test/declarations/fixtures/varied'), 'src/lib/varied');
	for (const file of ['src/lib/kinds/Aliased.svelte', 'src/lib/kinds/Parent.svelte']) {
		app.write({ [file]: app.read(file).replace('$lib', () => lib) });
	}
	return app;
}

export const syncKit = (app) =>
	app.node(app.path('node_modules/@sveltejs/kit/svelte-kit.js'), 'sync');
