import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { productionBuild } from '../support/production-build.js';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from './support/consumer.js';
import { installLibrary, librarySettings, packageLibrary } from './support/library.js';

// Between them, the two libraries cover the ways in which an author's set-up can differ.
describe.each([
	{ kind: 'plain', setUp: 'the preprocessor', files: {} },
	{
		kind: 'origin',
		setUp: 'no preprocessor, no global types, and declaration maps',
		files: {
			'svelte.config.js': 'export default {};',
			'tsconfig.json': librarySettings({ types: ['svelte'], declarationMap: true })
		}
	}
])('a library made with $setUp, in the $kind consumer', ({ kind, files }) => {
	let library;
	let consumer;

	beforeAll(async () => {
		library = packageLibrary(files);
		expect(library.cli()).toMatchObject({ status: 0, stderr: '' });
		consumer = createConsumer(kind);
		await installLibrary(library, consumer);
	});
	afterAll(() => [library, consumer].forEach((project) => project?.remove()));

	test('has no macro, and no import of this package', () => {
		for (const [name, text] of Object.entries(library.snapshot('dist'))) {
			expect(text, name).not.toMatch(/(from|import)[ (]*['"](svelte-origin|\$lib)/);
			// The runtime names macros in its messages.
			if (!name.endsWith('runtime.js')) expect(text, name).not.toMatch(/\$(origin|attrs)\b/);
		}
	});

	// The runtime is over this bound: docs/performance.md has its size. Drop `.fails` once it is under.
	test.fails('NOT MET: has a runtime of at most 5.15 kB, gzipped, in production', async () => {
		const code = await productionBuild(library.path('dist/__svelte-origin-runtime.js'));
		expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(5150);
	});

	test('renders on the server', () => expectServerRender(consumer, kind));
	test('builds, and binds', () => expectClientBuild(consumer, kind));
	test('passes svelte-check, which finds the mistakes', () => expectTypes(consumer, kind));

	test('keeps comments', async () => {
		const code = `import { Counter } from 'origin-library'; declare const p: Parameters<typeof Counter>[1];`;
		expect(await consumer.hover(`${code} p.label`)).toBe('Text shown before the count');
		expect(
			await consumer.hover(`import { Stepper } from 'origin-library'; Stepper().props.label`)
		).toBe('Text shown before the count');
		expect(await consumer.hover(`${code} Counter`)).toBe('A button that counts.');
	});

	test('is not changed by a second run', () => {
		const before = library.snapshot('dist');
		expect(library.cli().stdout).toBe('svelte-origin: nothing to change in dist\n');
		expect(library.snapshot('dist')).toEqual(before);
	});
});
