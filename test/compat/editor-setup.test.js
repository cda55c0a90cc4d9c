// The generated types stay out of sight in the editor, and nothing that it shows of them goes stale.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { checkout } from '../support/scratch.js';
import { installEditorApp } from './editor-app.js';
import { Editor } from './language-server.js';

const PARENT = 'src/lib/kinds/Parent.svelte';
const USER = 'src/lib/User.svelte';

let app;
let editor;

beforeAll(async () => {
	app = await installEditorApp({
		'src/lib/box.svelte.ts': origin('size: ('),
		'src/lib/Frame.svelte': component(),
		[USER]: `<script lang="ts">
import Frame from './Frame.svelte';
import * as origins from './kinds/counter.svelte.js';
$origin.create(origins.Counter);
let size = $state(1);
</script>
<Frame bind:size />`
	});
	app.copy(join(checkout, 'test/setup/fixtures/classes'), 'src/lib/classes');
	editor = await Editor.start(app);
	await editor.open(PARENT);
	await editor.open(USER);
});
afterAll(async () => {
	await editor?.stop();
	app?.remove();
});

test.each([
	['<Coun|ter bind:count', /Component<\{\s+label\?: string[^]*count\?: number[^]*"count">/],
	['<Alia|sed bind:count', /Component<\{\s+label\?: string/],
	['<Lo|cal token', /width\?: number/],
	['<Key|ed {rows} by', /Row extends Named, Key extends keyof Row[^]*open\?: [^]*rows\?: Row\[\]/],
	['<Script|List items', /Item extends \{\s+id: number[^]*items\?: Item\[\]/]
])('the hover at %s shows the props, and no name of ours', async (place, props) => {
	const text = await editor.hover(PARENT, place);
	expect(text).toMatch(props);
	expect(text).not.toMatch(/\$\$|svelte-origin/);
});

test('renaming an origin edits no generated file', async () => {
	const files = await editor.renamedFiles(USER, 'origins.Coun|ter');
	// The types import the origin for the first of these, and repeat a part of the second.
	expect(files).toContain('src/lib/kinds/Counter.svelte');
	expect(files).toContain('src/lib/kinds/Local.svelte');
	expect(files.filter((file) => !file.startsWith('src/'))).toEqual([]);
});

test("a class's props show on its component, and lead to the class", async () => {
	const file = 'src/lib/classes/Parent.svelte';
	await editor.open(file);
	expect(await editor.hover(file, '<Dial|View label')).toMatch(/label: string[^]*level\?: number/);
	for (const place of ['<KnobView la|bel', '<Picker multiple opt|ions']) {
		expect(await editor.definitionFiles(file, place)).toEqual([
			'src/lib/classes/origins.svelte.ts'
		]);
	}
	expect(await editor.renamedFiles(file, '<DialView la|bel')).toContain(
		'src/lib/classes/origins.svelte.ts'
	);
});

test("an origin's fault does not stay on its component, and the types follow the mend", async () => {
	await editor.open('src/lib/Frame.svelte');
	await editor.faultyLines('src/lib/Frame.svelte');

	app.write({ 'src/lib/box.svelte.ts': origin('size: $bindable(1)') });
	for (const file of [USER, 'src/lib/Frame.svelte']) {
		await expect
			.poll(() => editor.faultyLines(file), { timeout: 60_000, interval: 250 })
			.toEqual([]);
	}
});
