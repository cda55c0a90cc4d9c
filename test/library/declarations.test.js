import { renameSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createConsumer, expectTypes } from './support/consumer.js';
import {
	installLibrary,
	librarySettings,
	packageLibrary,
	runSveltePackage
} from './support/library.js';

function createLibrary(files) {
	const library = packageLibrary(files);
	onTestFinished(() => library.remove());
	return library;
}

test('with another input folder, generated sidecars, maps, and a module named like its component', async () => {
	const library = createLibrary({
		'src/lib/Twin.svelte.ts': 'export const Twin = $origin({ props: $origin.props({ n: 1 }) });',
		'src/lib/Twin.svelte': `<script lang="ts">
			import { Twin } from './Twin.svelte.js';
			const twin = $origin.component(Twin);
		</script>`,
		'src/lib/twins.ts': `export { default } from './Twin.svelte'; export * from './Twin.svelte.js';`,
		'src/lib/Typed.svelte': `<script>const rest = $origin.for('a');</script>`,
		'src/lib/Typed.svelte.d.ts': 'export default function byHand(): void;\n'
	});
	renameSync(library.path('src/lib'), library.path('src/kit'));
	library.write({
		'svelte.config.js': `import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
			export default { preprocess: svelteOriginPreprocess(), kit: { files: { lib: 'src/kit' } } };`,
		'tsconfig.json': librarySettings({ paths: { '$lib/*': ['./src/kit/*'] }, declarationMap: true })
	});
	expect(library.cli('generate-dts').status).toBe(0);
	expect(runSveltePackage(library).status).toBe(0);
	const before = library.snapshot('dist');
	expect(library.cli()).toMatchObject({ status: 0, stderr: '' });

	const after = library.snapshot('dist');
	for (const name of [
		'Typed.svelte.d.ts',
		'parts/Plain.svelte.d.ts',
		'parts/Plain.svelte.d.ts.map'
	]) {
		expect(after[name]).toBe(before[name]);
	}
	expect(JSON.parse(after['Counter.svelte.d.ts.map']).sources).toEqual([
		'../src/kit/Counter.svelte'
	]);

	const consumer = createConsumer('plain').write({
		'src/Twins.svelte': `<script lang="ts">
			import Component, { Twin } from '../node_modules/origin-library/dist/twins.js';
			Twin().props.n.trim(); // ERR
		</script>
		<Component n={1} />
		<Component n="" /><!-- ERR -->`
	});
	onTestFinished(() => consumer.remove());
	await installLibrary(library, consumer);
	expectTypes(consumer, 'plain');
});
