import { describe, expect, test } from 'vitest';
import { tsconfig } from '../types/support/project.js';
import { createLinter, PARSERS, underlined } from './support.js';

const LOUD = `import { Counter } from './counter.svelte.js';
export const Loud = $origin([Counter], {
	bump() {
		super.bump(); // native_super
	}
});`;

const { project, lint, expectMarked } = createLinter(
	{
		'tsconfig.json': tsconfig({ paths: { '@parts/*': ['./src/lib/*'] } }),
		'src/lib/counter.svelte.ts': `export const Counter = $origin({
			props: $origin.props({ count: $bindable(0) }),
			bump() {}
		});
		export const Picked = globalThis.pick();`,
		'src/lib/index.ts': `export * from './counter.svelte.js';`,
		'src/lib/loud.svelte.ts': LOUD,
		'src/lib/hen.svelte.js': `import { Egg } from './egg.svelte.js';
		export const Hen = $origin([Egg], {});`,
		'src/lib/egg.svelte.js': `export const Egg = $origin({});`
	},
	PARSERS
);

const byCode = ({ message }) => /\((\w+)\)$/.exec(message)?.[1];
const check = (name, text) => expectMarked(name, text, byCode);
const using = (name, from) => `<script>
	import { ${name} } from '${from}';
	const instance = $origin.component(${name});
</script>`;

describe('errors', () => {
	test('show on their token in a module, with the remedy', async () => {
		const [report] = await check('src/lib/loud.svelte.ts', LOUD);
		expect(report).toMatchObject({ ruleId: 'svelte-origin/compiler-errors', severity: 2 });
		expect(report.message).toContain('Write `this.super`.');
		expect(underlined(LOUD, report)).toBe('super');
	});

	test('do not show in the files that use the faulty one', async () => {
		expect(await lint('src/Loud.svelte', using('Loud', './lib/loud.svelte.js'))).toEqual([]);
	});

	test.each([
		['src/A.svelte', '<p>a</p>\n<p>{$origin.craete(A)}</p> <!-- unknown_macro -->'],
		['src/A.svelte', '<script module>\n$origin.for("a"); // outside_component\n</script>'],
		[
			'src/A.svelte',
			`<script>const { count } = $origin.component($origin({ props: $attrs({ count: 0 }) })).props;</script>
			<input bind:value={count} /> <!-- assigned_destructured -->`
		],
		['src/a.svelte.test.js', '\r\n\r\n$origin({ ...other }); // spread_in_definition'],
		['src/a.origin.ts', '$origin({ ...other }); // spread_in_definition'],
		[
			'src/lib/egg.svelte.js',
			`import { Hen } from './hen.svelte.js';
			export const Egg = $origin([Hen], {}); // circular_inheritance`
		]
	])('in %s: %j', check);

	test('keep their place after a character that ends a line only for ESLint', async () => {
		const [report] = await lint('src/a.svelte.js', '\uFEFF/* \u2028 */\n  $origin.nope();');
		expect(report).toMatchObject({ line: 3, column: 3 });
	});

	test('leave alone what the build does', async () => {
		await check('src/vue.js', 'use($attrs, this.$attrs.id);');
		await check('src/a.svelte.test-d.ts', '$origin.component(A);');
		await check('src/vue.mixin.js', 'use($attrs);');
		await check('src/A.svelte', '<script>import { origin } from "./a.js";</script>{$origin.host}');
	});
});

describe('warnings', () => {
	test('are warnings, in modules too', async () => {
		const text = '$origin({\nprops: { a: 1 } // props_without_schema\n});';
		expect(await check('src/a.svelte.js', text)).toMatchObject([{ severity: 1 }]);
	});

	test.each(['./lib/counter.svelte', '$lib', '@parts/index.js'])('follow %s', async (from) => {
		expect(await lint('src/A.svelte', using('Counter', from))).toEqual([]);
		const reports = await lint('src/A.svelte', using('Picked', from));
		expect(reports.map(byCode)).toEqual(['unknown_shape']);
	});

	test('are not given for an alias that only the bundler knows', async () => {
		expect(await lint('src/A.svelte', using('Counter', '~/counter.svelte.js'))).toEqual([]);
	});

	test('follow an edit to another file', async () => {
		const text = `<script lang="ts">
			import { Lamp } from './lamp.svelte.js';
			let { on = $bindable() }: $origin.Props<typeof Lamp> = $props();
			$origin.component(Lamp);
		</script>`;
		const withDefault = async (value) => {
			const lamp = `export const Lamp = $origin({ props: $origin.props({ on: ${value} }) });`;
			project.write({ 'src/lamp.svelte.js': lamp });
			return (await lint('src/Lamp.svelte', text)).map(byCode);
		};
		expect(await withDefault('true')).toEqual(['bindable_mismatch']);
		expect(await withDefault('$bindable(true)')).toEqual([]);
	});
});

test('a macro in a plain module is a warning, unless the build may be set to compile it', async () => {
	const text = '$origin.create(A);';
	const [report] = await check('src/a.test.ts', `${text} // macro_in_plain_module`);
	expect(report.severity).toBe(1);
	expect(report.message).toContain('a.svelte.test.ts');
	await check('src/a.origin.ts', text);
	await check('src/script-of-a-component.ts', '$origin.component(A);');
});
