// What svelte-check says of a project that has just been cloned.
import { expect, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { PREPROCESSED } from '../types/support/project.js';
import {
	addEveryKind,
	createApp,
	INCREMENTAL,
	kitApp,
	PLAIN_TSCONFIG,
	syncKit,
	VITE_APP
} from './support.js';

const BOX = {
	'src/box.svelte.ts': origin('size: $bindable(1)'),
	'src/Frame.svelte': component(),
	'src/Parent.svelte': `<script lang="ts">
		import Frame from './Frame.svelte';
		let size = $state(1);
	</script>
	<Frame bind:size />
	<Frame size="" /><!-- ERR -->`
};

test('in SvelteKit, the plugin alone types every kind of component', { timeout: 300_000 }, () => {
	const app = addEveryKind(createApp(kitApp()));
	const sources = app.snapshot('src');
	expect(syncKit(app)).toMatchObject({ status: 0, stderr: '' });
	expect(app.wrongVerdicts()).toEqual([]);
	expect(app.wrongVerdicts(...INCREMENTAL)).toEqual([]);
	expect(app.snapshot('src')).toEqual(sources);
});

test('plain Vite needs one line in the tsconfig, and no command first', () => {
	expect(createApp({ ...VITE_APP, ...BOX }).wrongVerdicts(...INCREMENTAL)).toEqual([]);
});

test('without Vite, the sync command writes the types', () => {
	const app = createApp({
		'tsconfig.json': PLAIN_TSCONFIG,
		'svelte.config.js': PREPROCESSED,
		...BOX
	});
	expect(app.cli('sync')).toMatchObject({ status: 0, stderr: '' });
	expect(app.wrongVerdicts()).toEqual([]);
});

test(
	'the preprocessor, the globals and generated declarations work beside it',
	{ timeout: 300_000 },
	() => {
		const app = addEveryKind(
			createApp({
				...kitApp({ kit: '' }),
				'svelte.config.js': PREPROCESSED,
				'src/app.d.ts': '/// <reference types="svelte-origin/globals" />'
			})
		);
		expect(syncKit(app).status).toBe(0);
		expect(app.cli('generate-dts', 'src/lib/varied').status).toBe(0);
		expect(app.wrongVerdicts()).toEqual([]);
	}
);

test("a misused macro in an origin's file fails the check, with its place and code", () => {
	const app = createApp({
		...VITE_APP,
		'src/box.svelte.ts': 'export const Box = $origin({\n\t...{ size: 1 }\n});',
		'src/Frame.svelte': component()
	});
	const { status, stdout } = app.svelteCheck();
	expect(status).toBe(1);
	expect(stdout).toMatch(/ERROR "src.+Frame\.svelte".*box\.svelte\.ts:2:\d+/);
	expect(stdout).toContain('spread_in_definition');
});
