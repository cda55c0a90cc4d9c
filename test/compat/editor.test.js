import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { addEveryKind, KIT_TYPES, kitApp, syncKit } from '../setup/support.js';
import { installPacked } from '../support/pack.js';
import { TypedProject } from '../types/support/project.js';
import { Editor } from './language-server.js';

const PARENT = 'src/lib/kinds/Parent.svelte';
const LIVE = 'src/lib/Live.svelte';
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 250 });

let app;
let editor;

beforeAll(async () => {
	const { root } = await installPacked({
		svelte: '5',
		vite: '8',
		typescript: '6',
		'@sveltejs/kit': '2',
		'@sveltejs/vite-plugin-svelte': '7',
		'svelte-language-server': 'latest'
	});
	app = addEveryKind(new TypedProject(root)).write({
		...kitApp(),
		'src/lib/box.svelte.ts': origin(),
		'src/lib/Frame.svelte': component(),
		[LIVE]: `<script lang="ts">
import Frame from './Frame.svelte';
import Later from './later/Later.svelte';
let size = $state(1);
</script>
<Frame bind:size />
<Later {size} />`
	});
	expect(syncKit(app).status).toBe(0);
	// The editor must write the types itself.
	rmSync(app.path(KIT_TYPES));
	editor = await Editor.start(app);
	await editor.open(PARENT);
});
afterAll(async () => {
	await editor?.stop();
	app?.remove();
});

test('reports the wrong lines of a parent, and nothing in a component with macros', async () => {
	const marked = app.read(PARENT).match(/.*\bERR\b.*/g);
	expect(await editor.faultyLines(PARENT)).toEqual(marked);
	for (const file of ['src/lib/kinds/Counter.svelte', 'src/lib/kinds/Keyed.svelte']) {
		await editor.open(file);
		expect(await editor.faultyLines(file)).toEqual([]);
	}
});

test.each([
	['<Counter bind:count={n} la|bel', /label\?: string[^]*Text shown beside the count/],
	['<Coun|ter bind:count', /Counts clicks\./],
	['<Key|ed {rows} by', /Picks a field\s+of a row\./],
	['keyed?.fi|rst()', /Person[^]*The row at the top\./]
])('hover at %s', async (place, text) => {
	expect(await editor.hover(PARENT, place)).toMatch(text);
});

test.each([
	['<Twin |on={1}', ['on']],
	['<Untyped |gap=""', ['label', 'count']],
	['<Local |width=""', ['token', 'shape', 'label']],
	['<Keyed |rows={[', ['picked', 'open']]
])('completion at %s', async (place, props) => {
	const labels = await editor.completions(PARENT, place);
	expect(labels.map((label) => label.replace(/\?$/, ''))).toEqual(expect.arrayContaining(props));
});

test.each([
	['<Coun|ter bind:count', 'Counter.svelte'],
	['<Alia|sed bind:count', 'Aliased.svelte'],
	['<Tw|in bind:on', 'Twin.svelte'],
	['<Lo|cal token', 'Local.svelte'],
	['<Key|ed {rows} by', 'Keyed.svelte'],
	['import Key|ed', 'Keyed.svelte'],
	['<Counter bind:count={n} la|bel', 'counter.svelte.ts']
])('the definition at %s is in %s', async (place, file) => {
	expect(await editor.definitionFiles(PARENT, place)).toEqual([`src/lib/kinds/${file}`]);
});

test('renaming a prop in a parent reaches the origin and its component', async () => {
	expect(await editor.renamedFiles(PARENT, '<Counter bind:count={n} la|bel')).toEqual(
		expect.arrayContaining(
			['Counter.svelte', 'Parent.svelte', 'counter.svelte.ts'].map(
				(name) => `src/lib/kinds/${name}`
			)
		)
	);
});

test('follows edits with no dev server', async () => {
	const faults = () => editor.faultyLines(LIVE);
	await editor.open(LIVE);
	expect(await faults()).toContain('<Frame bind:size />');

	app.write({ 'src/lib/box.svelte.ts': origin('size: $bindable(1)') });
	await eventually(faults).not.toContain('<Frame bind:size />');

	const later = (size) => ({
		'src/lib/later/Later.svelte': `<script lang="ts">
			const later = $origin.component($origin({ props: $origin.props({ size: ${size} }) }));
		</script>`
	});
	app.write(later("'large'"));
	await eventually(faults).toEqual(['<Later {size} />']);
	app.write(later(1));
	await eventually(faults).toEqual([]);

	rmSync(app.path('src/lib/later'), { recursive: true });
	await eventually(() => app.read(KIT_TYPES)).not.toContain('Later');
});
