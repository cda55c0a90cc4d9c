// svelte-package loses types in silence. They come back, or the run says why they cannot.
import { rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { onForeignDisk } from '../support/foreign-disk.js';
import { tsconfig, TypedProject } from '../types/support/project.js';
import { MANIFEST, runSveltePackage } from './support/library.js';

const SVELTE_PACKAGE = 'node_modules/@sveltejs/package/svelte-package.js';
const SETTINGS = { types: [], lib: ['es2015'] };
const STOCK = 'export const Stock = $origin({ props: $origin.props({ pack: $bindable(6) }) });';

/** Its tsconfig does not name the globals, as svelte-package sees one with the one-line set-up. */
function createLibrary(files) {
	const library = TypedProject.create({
		'package.json': JSON.stringify(MANIFEST),
		'svelte.config.js': 'export default {};',
		'tsconfig.json': tsconfig(SETTINGS),
		...files
	});
	onTestFinished(() => library.remove());
	return library;
}

/** Checks `code`, in which `exactly<A, B>(true)` is an error unless the types are the same. */
function expectConsumerToPass(library, code) {
	const consumer = new TypedProject().link('svelte').write({
		'package.json': '{ "type": "module" }',
		'tsconfig.json': tsconfig({ types: [] }),
		[`node_modules/${MANIFEST.name}/package.json`]: JSON.stringify(MANIFEST),
		'src/use.ts': `import * as library from '${MANIFEST.name}';
			import type { ComponentProps } from 'svelte';
			type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
			declare function exactly<A, B>(same: Same<A, B>): void;
			${code}`
	});
	onTestFinished(() => consumer.remove());
	consumer.copy(library.path('dist'), `node_modules/${MANIFEST.name}/dist`);
	expect(consumer.node('node_modules/typescript-7/bin/tsc')).toMatchObject({
		status: 0,
		stdout: ''
	});
}

test('files with no macro have the types that they take from one', () => {
	const library = createLibrary({
		'src/lib/stock.svelte.ts': `${STOCK} export const main = $origin.create(Stock);`,
		'src/lib/size.js': `import { main } from './stock.svelte.js'; export const size = main.props.pack;`,
		'src/lib/Plain.svelte': `<script module lang="ts">
			import { size } from './size.js';
			export const sizes = [size];
		</script>
		<script lang="ts">export const pack = () => size;</script>`,
		'src/lib/props.ts': `import type { Stock } from './stock.svelte.js';
			export const packOf = (props: $origin.Props<typeof Stock>) => props.pack;`,
		'src/lib/index.ts': `import { Stock } from './stock.svelte.js';
			import { sizes } from './Plain.svelte';
			export { default as Plain } from './Plain.svelte';
			export { packOf } from './props.js';
			export const first = sizes[0];
			export const origins = { Stock };
			export const createStock = (pack: number) => Stock({ pack });`
	});
	expect(runSveltePackage(library).status).toBe(0);
	expect(library.read('dist/index.d.ts')).toContain('first: any');
	expect(library.cli()).toMatchObject({ status: 0, stderr: '' });
	expectConsumerToPass(
		library,
		`const [made, called] = [library.createStock(1), library.origins.Stock()];
		exactly<typeof made.props.pack, number>(true);
		exactly<typeof called.props.pack, number>(true);
		exactly<typeof library.first, number>(true);
		exactly<ReturnType<typeof library.packOf>, number | undefined>(true);
		exactly<ReturnType<ReturnType<typeof library.Plain>['pack']>, number>(true);`
	);
});

test('an `any` that cannot be mended fails the run, or with no sources gets a warning', () => {
	const library = createLibrary({
		'src/lib/stock.svelte.ts': `interface Crate { size: number }
			export const Stock = $origin({ crate: { size: 1 } as Crate });`,
		'src/lib/index.ts': `import { Stock } from './stock.svelte.js'; export const crate = Stock().crate;`
	});
	expect(runSveltePackage(library).status).toBe(0);
	expect(library.cli()).toMatchObject({
		status: 1,
		stderr: expect.stringMatching(/index\.ts: Cannot write its declaration.*Crate/)
	});
	rmSync(library.path('src'), { recursive: true });
	expect(library.cli().stderr).toMatch(/source of stock\.svelte\.js was not found/);
});

const NAMESAKES = {
	'src/lib/stock.svelte.ts': STOCK,
	'src/lib/Stock.svelte': `<script lang="ts">
		import { Stock } from './stock.svelte.js';
		const stock = $origin.component(Stock);
	</script>`,
	'src/lib/index.ts': `export { default as Shelf } from './Stock.svelte';
		export { Stock } from './stock.svelte.js';`
};

test('Stock.svelte and stock.svelte.ts both keep their types where the disk ignores case', () => {
	const library = createLibrary({
		...NAMESAKES,
		'tsconfig.json': tsconfig({ ...SETTINGS, declarationMap: true })
	});
	const run = onForeignDisk(library.root);
	expect(run(SVELTE_PACKAGE).status).toBe(0);
	expect(run('dist/cli.js')).toMatchObject({ status: 0, stderr: '' });
	expect(
		Object.keys(library.snapshot('dist')).filter((name) => /^stock.*\.d\./i.test(name))
	).toEqual(['Stock.d.svelte.ts', 'stock.svelte.d.ts', 'stock.svelte.d.ts.map']);
	expect(run('dist/cli.js').stdout).toContain('nothing to change');
	expectConsumerToPass(
		library,
		`const stock = library.Stock();
		exactly<typeof stock.props.pack, number>(true);
		exactly<ComponentProps<typeof library.Shelf>['pack'], number | undefined>(true);`
	);
});

test('a disk that keeps their declarations apart warns of those that do not', () => {
	const library = createLibrary(NAMESAKES);
	expect(runSveltePackage(library).status).toBe(0);
	const both = Object.keys(library.snapshot('dist')).filter((name) => /^stock.*d\.ts$/i.test(name));
	const warning = /will confuse Stock\.svelte\.d\.ts with stock\.svelte\.d\.ts/;
	expect(library.cli()).toMatchObject({
		status: 0,
		stderr: both.length === 2 ? expect.stringMatching(warning) : ''
	});
});
