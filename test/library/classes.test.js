import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectAsCheckedIn } from '../support/checked-in.js';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from './support/consumer.js';
import { installLibrary, packageClasses } from './support/library.js';

let library;

beforeAll(() => {
	library = packageClasses();
	expect(library.cli()).toMatchObject({ status: 0, stderr: '' });
});
afterAll(() => library?.remove());

test('a library of classes has no macro, and declares ordinary classes', () => {
	for (const [name, text] of Object.entries(library.snapshot('dist'))) {
		expect(text, name).not.toMatch(/(from|import)[ (]*['"](svelte-origin|\$lib)/);
		if (!name.startsWith('__')) expect(text, name).not.toMatch(/\$origin\b|: any;/);
	}
	const declaration = library.read('dist/dial.svelte.d.ts');
	expect(declaration).toMatch(/^export declare class Dial {[^]*^ {4}raise\(\): void;/m);
	expect(declaration).toMatch(/^export declare class CoarseDial extends Dial {/m);
	expect(declaration).toMatch(/^export declare function createDial\(.*\): Dial;/m);
	expect(library.cli().stdout).toContain('nothing to change');
});

test("the library's declarations are as checked in", () => {
	const files = Object.keys(library.snapshot('dist')).filter((name) =>
		/^(?!__).*\.d\.ts$/.test(name)
	);
	return expectAsCheckedIn(
		'classes',
		files.map((name) => [name, library.read(`dist/${name}`)])
	);
});

test.each([false, true])(
	'lowered fields are refused, with useDefineForClassFields %s',
	(defines) => {
		const lowered = packageClasses({ target: 'es2021', useDefineForClassFields: defines });
		onTestFinished(() => lowered.remove());
		expect(lowered.cli()).toMatchObject({
			status: 1,
			stderr: expect.stringMatching(/dial\.svelte\.js:\d+[^]*ES2022/)
		});
	}
);

describe.each(['class-plain', 'class-origin'])('the %s consumer', (kind) => {
	let consumer;

	beforeAll(async () => {
		consumer = createConsumer(kind);
		await installLibrary(library, consumer);
	});
	afterAll(() => consumer?.remove());

	test('renders on the server', () => expectServerRender(consumer, kind));
	test('builds, and binds', () => expectClientBuild(consumer, kind));
	test('passes svelte-check, which finds the mistakes', () => expectTypes(consumer, kind));

	test('sees the comments', async () => {
		const code = `import { MutedDial } from 'origin-library'; new MutedDial()`;
		expect(await consumer.hover(`${code}.props.label`)).toBe('What the dial sets.');
		expect(await consumer.hover(`${code}.raise`)).toBe('Turns it up by one step.');
	});
});
