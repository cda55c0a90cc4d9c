import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { KIT_TYPES } from '../setup/support.js';
import { installEditorApp } from './editor-app.js';
import { Editor } from './language-server.js';
import { occurrences, REFACTORING } from './refactoring.js';

const PARENT = 'src/lib/kinds/Parent.svelte';
const LIVE = 'src/lib/Live.svelte';
const PARTS = 'src/lib/parts';
const [PAGE, CAPPED, INLINE, INNER] = ['Page', 'CappedView', 'Inline', 'Inner'].map(
	(name) => `${PARTS}/${name}.svelte`
);
const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 250 });

let app;
let editor;

beforeAll(async () => {
	app = await installEditorApp({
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
	app.copy(join(REFACTORING, 'modules'), PARTS).copy(join(REFACTORING, 'components'), PARTS);
	// The editor must write the types itself.
	rmSync(app.path(KIT_TYPES));
	editor = await Editor.start(app);
	for (const file of [PARENT, PAGE, CAPPED, INLINE, INNER]) await editor.open(file);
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

describe('with overrides and classes', () => {
	test('only the wrong lines are reported', async () => {
		expect(await editor.faultyLines(PAGE)).toEqual(app.read(PAGE).match(/.*\bERR\b.*/g));
		for (const file of [CAPPED, INNER]) expect(await editor.faultyLines(file)).toEqual([]);
	});

	test.each([
		['a prop with a new default', 'stride'],
		["a class's prop with a new default", 'notch'],
		["a class's required prop", 'legend'],
		["a class's method", 'raise'],
		['a prop of an origin that a module script exports', 'breadth'],
		['a prop of a class inside a component', 'bulk'],
		['a prop of a subclass there', 'heft'],
		['a prop of a literal there', 'tilt']
	])('from any component, rename reaches every use of %s', async (_, name) => {
		const all = occurrences(app, name, PARTS);
		const starts = all.filter(({ file }) => file.endsWith('.svelte'));
		expect(starts).not.toEqual([]);
		for (const { file, place, id } of starts) {
			expect
				.soft(await editor.renamedPlaces(file, place), id)
				.toEqual(all.map(({ id }) => id).sort());
		}
	});

	test.each([
		[PAGE, '<LoudView str|ide', /stride\?: number[^]*How far it goes/],
		[PAGE, '<CappedView no|tch', /notch\?: number[^]*How far it turns/],
		[PAGE, '<DialView leg|end', /legend: string[^]*What it sets/],
		[PAGE, '<Inner bu|lk', /bulk\?: number[^]*How wide it is/],
		[PAGE, '<Capped|View notch', /ceiling\?: number/],
		[CAPPED, 'const cap|ped', /const capped: Capped\b/],
		[CAPPED, 'capped.props.leg|end', /legend: string[^]*What it sets/]
	])('hover in %s at %s', async (file, place, text) => {
		expect(await editor.hover(file, place)).toMatch(text);
	});

	test("completion offers a class's props, and nothing else", async () => {
		const props = ['ceiling', 'legend', 'level', 'marks', 'notch'];
		expect((await editor.completions(CAPPED, 'capped.props.|legend')).sort()).toEqual(props);
		const attributes = await editor.completions(PAGE, '<CappedView |/>');
		expect(attributes.map((label) => label.replace(/\?$/, ''))).toEqual(
			expect.arrayContaining(props)
		);
	});

	test('the definition of a prop that a component declares is its key', async () => {
		const [key] = occurrences(app, 'bulk', PARTS).filter(({ file }) => file === INNER);
		expect(await editor.definitions(PAGE, '<Inner bu|lk')).toEqual([key.id]);
	});

	test.each([
		['<DialView leg|end', ['dial']],
		['<CappedView no|tch', ['capped', 'dial']]
	])('the definition at %s is in the class', async (place, modules) => {
		const files = await editor.definitionFiles(PAGE, place);
		expect(files.sort()).toEqual(modules.map((name) => `${PARTS}/${name}.svelte.ts`));
	});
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
