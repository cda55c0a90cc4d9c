// What svelte-check says of a project that has just been cloned.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { checkout } from '../support/scratch.js';
import { PREPROCESSED } from '../types/support/project.js';
import {
	addEveryKind,
	createApp,
	INCREMENTAL,
	kitApp,
	PLAIN_TSCONFIG,
	PLAIN_TYPES,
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

test('where the tsconfig names the content mapper, TypeScript 6 still has the types', () => {
	const tsconfig = {
		...JSON.parse(PLAIN_TSCONFIG),
		contentMappers: [{ package: 'svelte-origin' }]
	};
	const app = createApp({ ...VITE_APP, ...BOX, 'tsconfig.json': JSON.stringify(tsconfig) });
	expect(app.wrongVerdicts()).toEqual([]);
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

test("Vite's `root` option moves the types with it", () => {
	const inClient = Object.entries({ ...BOX, 'tsconfig.json': PLAIN_TSCONFIG });
	const app = createApp({
		...Object.fromEntries(inClient.map(([name, text]) => [`client/${name}`, text])),
		'vite.config.js': VITE_APP['vite.config.js'].replace('plugins:', "root: 'client', plugins:")
	});
	const { stdout } = app.svelteCheck('--tsconfig', 'client/tsconfig.json');
	expect(stdout.match(/ERROR .*/g)).toEqual([expect.stringMatching(/Parent\.svelte" 6:/)]);
});

test('a failure to write the types fails the check, and says why', () => {
	const app = createApp({
		...VITE_APP,
		'src/box.svelte.ts': origin(),
		'src/Frame.svelte': component(),
		[PLAIN_TYPES]: "import 'svelte-origin/globals';",
		'.svelte-origin/.gitignore/in-the-way.txt': ''
	});
	const { status, stdout } = app.svelteCheck();
	expect(status).toBe(1);
	expect(stdout.match(/ERROR .*/g)).toEqual([
		expect.stringMatching(/Frame\.svelte.*Cannot write the types: .*\.gitignore/)
	]);
});

test('an origin whose types are not found gives an error in place of `any`', () => {
	const app = createApp({
		...VITE_APP,
		'tsconfig.json': PLAIN_TSCONFIG.replace('"strict":true', '"strict":false'),
		'node_modules/untyped/package.json': '{ "type": "module", "exports": "./box.svelte.js" }',
		'node_modules/untyped/box.svelte.js': origin(),
		'src/Frame.svelte': component('untyped'),
		'src/Parent.svelte': `<script lang="ts">import Frame from './Frame.svelte';</script>
			<Frame size="" />`
	});
	expect(app.svelteCheck().stdout).toMatch(/ERROR "src.+Parent.*found no types for untyped/);
});

test('a `#` import means what the nearest package.json says', () => {
	const app = createApp(VITE_APP).copy(join(checkout, 'test/setup/fixtures/nested'), 'src/nested');
	expect(app.wrongVerdicts()).toEqual([]);
});

test('classes give their props, and a conditional those of both origins', () => {
	const app = createApp(VITE_APP).copy(join(checkout, 'test/setup/fixtures/classes'), 'src');
	expect(app.wrongVerdicts()).toEqual([]);
});
