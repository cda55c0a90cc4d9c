// Refactoring in modules, which an editor leaves to TypeScript's own server.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installPacked } from '../support/pack.js';
import { checkout } from '../support/scratch.js';
import { tsconfig, TypedProject } from '../types/support/project.js';
import { Editor } from './language-server.js';
import { occurrences, REFACTORING } from './refactoring.js';

const tsserver = (name) => ({
	command: ['node_modules/typescript-language-server/lib/cli.mjs'],
	initializationOptions: {
		disableAutomaticTypingAcquisition: true,
		tsserver: {
			path: join(checkout, 'node_modules', name, 'lib/tsserver.js'),
			useSyntaxServer: 'never'
		}
	}
});
const SERVERS = [
	['5.9', tsserver('typescript-5')],
	['6', tsserver('typescript')],
	['7', { command: [join(checkout, 'node_modules/typescript-7/bin/tsc'), '--lsp'] }]
];
const [COUNTER, LOUD, DIAL, CAPPED] = ['counter', 'loud', 'dial', 'capped'].map(
	(name) => `src/${name}.svelte.ts`
);

let app;

beforeAll(async () => {
	const { root } = await installPacked({
		svelte: '5',
		'typescript-language-server': '5',
		'vscode-languageserver-protocol': '3'
	});
	app = new TypedProject(root)
		.write({ 'tsconfig.json': tsconfig() })
		.copy(join(REFACTORING, 'modules'), 'src');
});
afterAll(() => app?.remove());

describe.each(SERVERS)('TypeScript %s', (_, server) => {
	let editor;

	beforeAll(async () => {
		editor = await Editor.start(app, server);
		for (const file of [COUNTER, LOUD, DIAL, CAPPED]) await editor.open(file);
	});
	afterAll(() => editor?.stop());

	test.each([
		['a method', 'bump'],
		['a getter', 'doubled'],
		['a field', 'trail'],
		["a generic parent's method", 'vacate'],
		['a prop', 'stride'],
		['a required prop', 'caption'],
		["a generic parent's prop", 'content'],
		["a standalone schema's prop", 'girth'],
		['a prop under another key than `props`', 'volume'],
		["a class's method", 'raise'],
		["a class's prop", 'notch'],
		["a class's required prop", 'legend'],
		["a subclass's prop", 'ceiling']
	])('from anywhere, rename and references reach every use and override of %s', async (_, name) => {
		const all = occurrences(app, name);
		const places = all.map(({ id }) => id).sort();
		for (const { file, place, id } of all) {
			expect.soft(await editor.renamedPlaces(file, place), `rename at ${id}`).toEqual(places);
			expect.soft(await editor.references(file, place), `references at ${id}`).toEqual(places);
		}
	});

	test.each([
		[LOUD, '{ |props: $origin.props({}) }', ['bump', 'doubled', 'trail', 'twice']],
		[LOUD, '$origin.props({|})', ['caption', 'count', 'stride']],
		[CAPPED, '[Capped], {|})', ['ceiling', 'legend', 'level', 'marks', 'notch']],
		[CAPPED, 'fine.props.|notch', ['ceiling', 'legend', 'level', 'marks', 'notch']],
		[CAPPED, 'create(Dial, { legend: fine.raise(), |notch', ['level', 'marks', 'notch']],
		[DIAL, 'this.props.|level', ['legend', 'level', 'marks', 'notch']]
	])('completion in %s at %s', async (file, place, names) => {
		const labels = await editor.completions(file, place);
		const offered = new Set(labels.map((label) => label.match(/^[^?(]*/)[0]));
		offered.delete('props');
		expect([...offered].sort()).toEqual(names);
	});

	test.each([
		[LOUD, 'louder.bu|mp()', /Goes up once/],
		[LOUD, '	bu|mp() {', /Goes up once/],
		[LOUD, 'louder.dou|bled', /number[^]*Twice the number/],
		[LOUD, 'louder.props.str|ide', /number[^]*How far it goes/],
		[LOUD, '{ str|ide: 10', /number[^]*How far it goes/],
		[LOUD, 'gir|th: 3', /number[^]*In pixels/],
		[DIAL, 'this.props.leg|end', /legend: string[^]*What it sets/],
		[CAPPED, 'fine.props.no|tch', /notch: number[^]*How far it turns/],
		[CAPPED, '{ no|tch: 3', /number[^]*How far it turns/],
		[CAPPED, 'fine.rai|se', /Turns it once/],
		[CAPPED, 'const fi|ne', /const fine: Fine\b/]
	])('hover in %s at %s', async (file, place, text) => {
		expect(await editor.hover(file, place)).toMatch(text);
	});

	test.each([
		[DIAL, 'this.props.le|vel', 'level', [DIAL]],
		[CAPPED, 'this.props.ceil|ing', 'ceiling', [CAPPED]],
		[CAPPED, 'this.props.no|tch', 'notch', [CAPPED, DIAL]],
		[CAPPED, '{ leg|end: fine', 'legend', [DIAL]],
		[LOUD, 'this.super.bu|mp', 'bump', [COUNTER]]
	])('the definition in %s at %s', async (file, place, name, files) => {
		const all = occurrences(app, name);
		const first = files.map((each) => all.find((it) => it.file === each).id);
		expect((await editor.definitions(file, place)).sort()).toEqual(first);
	});
});
