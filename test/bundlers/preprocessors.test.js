import { expect, onTestFinished, test } from 'vitest';
import { createProject, fixture } from './support/project.js';

// ESLint cannot follow a component that is spread over several files.
const SPLIT = {
	'src/External.svelte': `<script module src="./external-module.js" />
		<script src="./external.ts"></script>
		{counter.props.label}:{counter.double} {$origin.create(Other).props.label} {word}`,
	'src/external-module.js': `const word = 'module';`,
	'src/external.ts': `import { Counter } from './counter.svelte.js';
		const counter: { double: number } = $origin.component(Counter);
		const Other = Counter;`,
	'src/Outside.svelte': `<script>
			import { Counter } from './counter.svelte.js';
			const counter = $origin.component(Counter);
		</script>
		<template src="./outside.html"></template>`,
	'src/outside.html': `{counter.props.label} {Object.getOwnPropertySymbols(counter.$attachments).length}`
};

const SHOWN = {
	Defining: 'Front matter stays, beside a definition.',
	External: 'given:4 none module',
	Guest: 'given, and 0 unclaimed',
	Live:
		'It says given and given, and {badge.props.label} is how. Others say none and none. ' +
		'``` <script>$origin.component(Badge)</script> ```',
	Outside: 'given 0',
	Sample:
		'Write {$origin.create(Counter)} in ' +
		'<script> const c = $origin.component(Counter); </script> {c.props.count}',
	Titled: 'Front matter stays first, with 0 scripts.',
	Typed: 'given made',
	Vue:
		'<script setup> defineOptions({ inheritAttrs: false }) </script> <input v-bind="$attrs" /> ' +
		'none:2:4'
};

// The tsconfig has no verbatimModuleSyntax, so TypeScript drops imports that only markup uses.
test.each([
	['our preprocessor first', '[ours(), mdsvex(), sveltePreprocess()]', {}],
	['our preprocessor last', '[mdsvex(), sveltePreprocess(), ours()]', {}],
	['the plugin alone', '[mdsvex(), sveltePreprocess()]', { extensions: ['.svx'] }]
])('mdsvex and svelte-preprocess work with %s', async (_, preprocess, options) => {
	const project = createProject(fixture('base'), fixture('counter'), fixture('preprocessors'));
	onTestFinished(() => project.remove());
	project.write({
		...SPLIT,
		'svelte.config.js': `import { mdsvex } from 'mdsvex';
			import ours from 'svelte-origin/preprocess';
			import { sveltePreprocess } from 'svelte-preprocess';
			export default { extensions: ['.svelte', '.svx'], preprocess: ${preprocess} };`
	});
	// Left to the plugin, components would never meet the preprocessor.
	const settings = options.extensions ? options : { include: '**/*.js' };
	project.edit('vite.config.js', 'svelteOrigin()', `svelteOrigin(${JSON.stringify(settings)})`);

	expect(await project.build('vite', { sides: ['client'] })).toMatchObject({
		errors: [],
		warnings: []
	});
	expect(await project.run('client')).toEqual(SHOWN);
});
