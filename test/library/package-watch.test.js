// One run of `svelte-origin-package --watch`. The tests are its steps, in order.
import { readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { badgeModel, BADGES } from './support/badges.js';
import { emptyLibrary, librarySettings, PACKAGE_CLI } from './support/library.js';
import { startWatch } from './support/watch.js';

let library;
let watch;

beforeAll(() => {
	library = emptyLibrary().write({
		...BADGES,
		'src/lib/model.svelte.ts': 'export class Badge { props = $origin.props({ count: ); }',
		'svelte.config.js': `export default {
			preprocess: { style({ content }) { if (content.includes('@wrong')) throw new Error('Bad style'); } }
		};`
	});
	watch = startWatch(library.root, 'node', PACKAGE_CLI, '-w');
});
afterAll(async () => {
	await watch?.stop();
	library?.remove();
});

/** A file that is written again has another inode, or at least another time. */
function stamps() {
	const stamp = ({ ino, ctimeMs }) => `${ino} ${ctimeMs}`;
	const names = Object.keys(library.snapshot('dist'));
	return new Map(names.map((name) => [name, stamp(statSync(library.path(`dist/${name}`)))]));
}

/** Makes a change, and gives what the build printed and which files it wrote or removed. */
async function after(change) {
	const before = stamps();
	if (typeof change === 'function') change();
	else library.write(change);
	const printed = await watch.nextBuild();
	const now = stamps();
	const names = [...new Set([...before.keys(), ...now.keys()])].sort();
	return { printed, touched: names.filter((name) => before.get(name) !== now.get(name)) };
}

test('it outlasts a fault at the start', async () => {
	expect(await watch.nextBuild()).toMatch(/model\.svelte\.ts:1:\d+[^]*failed/);
	expect(readdirSync(library.root)).not.toContain('dist');
	library.write(BADGES);
	expect(await watch.nextBuild()).toMatch(/^[^\n]* wrote 8 files .*\n$/);
});

test("a new binding reaches the component's code and declaration, and nothing else is written", async () => {
	const { touched } = await after({
		'src/lib/model.svelte.ts': badgeModel('on: $bindable(false)')
	});
	expect(touched).toEqual([
		'Badge.svelte',
		'Badge.svelte.d.ts',
		'model.svelte.d.ts',
		'model.svelte.js'
	]);
	expect(library.read('dist/Badge.svelte')).toMatch(/\bon\b[^,]* = \$bindable\(/);
	expect(library.read('dist/Badge.svelte.d.ts')).toContain('"count" | "on"');
});

test('a save that changes nothing writes nothing', async () => {
	const { printed, touched } = await after({ 'src/lib/index.ts': BADGES['src/lib/index.ts'] });
	expect(printed).toContain('nothing to change');
	expect(touched).toEqual([]);
});

test.each([
	['a macro', 'bad.svelte.ts', 'type A = 1;\n\nexport const a = $origin.wrong();', /:3:\d+ /],
	['a plain module', 'bad.ts', 'export const a = 1;\nexport const = ;', /:2:\d+ /],
	['a macro in a plain module', 'bad.ts', 'export const a = $origin({});', / has macros/],
	['a plain script', 'Bad.svelte', '<script>\nlet = = 1;</script>', /:2:\d+ /],
	['markup', 'Bad.svelte', `${BADGES['src/lib/Badge.svelte']}</p>`, /:8:1 /],
	['a style', 'Bad.svelte', '<style>@wrong;</style>', /: Bad style/]
])('a fault in %s is named, and the output stays', async (_, name, text, rest) => {
	const { printed, touched } = await after({ [`src/lib/${name}`]: text });
	expect(printed).toMatch(new RegExp(name + rest.source));
	expect(touched).toEqual([]);
	const mended = await after(() => rmSync(library.path(`src/lib/${name}`)));
	expect(mended.printed).toContain('nothing to change');
});

test('files in a new folder come and go, and what another tool wrote stays', async () => {
	library.write({ 'dist/tailwind.css': '' });
	const made = ['deep/er/Part.svelte', 'deep/er/Part.svelte.d.ts', 'deep/theme.css'];
	const added = await after({
		'src/lib/deep/er/Part.svelte': '<p></p>',
		'src/lib/deep/theme.css': ''
	});
	expect(added.touched).toEqual(made);
	expect((await after({ 'src/lib/deep/theme.css': 'p {}' })).touched).toEqual(['deep/theme.css']);
	const removed = await after(() => rmSync(library.path('src/lib/deep'), { recursive: true }));
	expect(removed.touched).toEqual(made);
	expect(readdirSync(library.path('dist'))).not.toContain('deep');
});

test('it follows a parent outside the input, a global type and the tsconfig', async () => {
	const parent = (props) => ({
		'shared/parent.svelte.js': `export class Parent { props = $origin.props({ ${props} }); }`
	});
	const global = (type) => ({ 'src/app.d.ts': `declare const LIMIT: ${type};` });
	await after({
		...parent(''),
		...global('number'),
		'src/lib/limit.ts': 'export const limit = LIMIT;',
		'src/lib/model.svelte.ts': `import { Parent } from '../../shared/parent.svelte.js';
			export class Badge extends Parent { props = $origin.props([Parent], { count: 0 }); }`
	});
	await after(parent('tone: $bindable(1)'));
	expect(library.read('dist/Badge.svelte')).toMatch(/\btone\b[^,]* = \$bindable\(/);
	expect(library.read('dist/Badge.svelte.d.ts')).toContain('"tone"');
	await after(global('string'));
	expect(library.read('dist/limit.d.ts')).toContain('limit: string');
	await after({ 'tsconfig.json': librarySettings({ declarationMap: true }) });
	expect(library.snapshot('dist')).toHaveProperty(['index.d.ts.map']);
});

test('a declaration follows a type that it sees only through an augmentation', async () => {
	const unit = (type) => ({ 'src/lib/unit.ts': `export type Unit = ${type};` });
	await after({
		...unit('1'),
		'src/lib/augment.ts': `import type { Unit } from './unit.js';
			declare global { const UNIT: Unit }`,
		'src/lib/limit.ts': 'export const limit = UNIT;'
	});
	await after(unit('2'));
	expect(library.read('dist/limit.d.ts')).toContain('limit: 2');
});

test('it waits for a tsconfig that SvelteKit is yet to write, and builds only then', async () => {
	const extending = { ...JSON.parse(librarySettings()), extends: './.svelte-kit/tsconfig.json' };
	await after({ 'tsconfig.json': JSON.stringify(extending) });
	// Time for a build that the last one's scratch folder would set off, and that would be read next.
	await setTimeout(1000);
	const generated = '{ "compilerOptions": { "declarationMap": true } }';
	const { touched } = await after({ '.svelte-kit/tsconfig.json': generated });
	expect(touched).toContain('index.d.ts.map');
	await after(() => rmSync(library.path('.svelte-kit'), { recursive: true }));
});

test('it outlasts the loss of the input', async () => {
	const lost = await after(() => renameSync(library.path('src/lib'), library.path('away')));
	expect(lost).toEqual({ printed: expect.stringContaining('failed'), touched: [] });
	await after(() => renameSync(library.path('away'), library.path('src/lib')));
	expect((await after({ 'src/lib/new.txt': '' })).touched).toEqual(['new.txt']);
});

test('it leaves nothing behind', async () => {
	await watch.stop('SIGINT');
	expect(readdirSync(library.root).filter((name) => name.startsWith('.'))).toEqual([]);
});
