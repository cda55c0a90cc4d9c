// The rules of ESLint and of other plugins make no false report, and go on making true ones.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createLinter, PARSERS, underlined, USUAL } from './support.js';

const STOCK = {
	'src/stock.svelte.ts': `export const Stock = $origin({ props: $origin.props({ units: $bindable(0), pack: 6 }) });`
};

describe('with the usual rules', () => {
	const { expectMarked } = createLinter(STOCK, USUAL);

	test('an assignment to what is read later is not useless', () =>
		expectMarked(
			'src/a.svelte.ts',
			`import { Stock } from './stock.svelte.js';
			export function live() {
				let pack = $state(5);
				let factor = $state(1);
				let more = $state({});
				const stock = $origin.create(Stock, { ...more, pack, units: Math.abs(factor) });
				pack = 10;
				factor = 2;
				more = { pack: 1 };
				return stock;
			}
			export function bound() {
				let units = $state(5);
				const stock = $origin.create(Stock, { units: $origin.bind(units) });
				units = 10;
				return stock;
			}
			export function defined() {
				let size = 1;
				let start = 1;
				const Box = $origin({ props: $origin.props({ size }), start });
				size = 2;
				start = 2;
				return Box;
			}
			export async function useless() {
				let pack = 1;
				let Kind = Stock;
				const stock = $origin.create(Kind, { pack: await pack });
				pack = 2; // no-useless-assignment
				Kind = Stock; // no-useless-assignment
				return stock;
			}`
		));

	const INTERFACES = `
		export interface Tab extends $origin.Of<typeof Tab> {}
		export const Tab = $origin({ next: $state<Tab>() });
		export interface Row<T> extends $origin.Of<typeof Row<T>> {}
		export const Row = <T,>() => $origin({ cell: $state<T>() });
		export interface Empty {} // @typescript-eslint/no-empty-object-type
		export interface Same extends Tab {} // @typescript-eslint/no-empty-object-type
		export interface Given extends $origin.Props<typeof Tab> {} // @typescript-eslint/no-empty-object-type
	`;

	test.each([
		['src/tabs.svelte.ts', INTERFACES],
		[
			'src/types.ts',
			`import type { A } from './a.js';\nexport interface B extends $origin.Of<typeof A> {}`
		],
		['src/Tabs.svelte', `<script module lang="ts">${INTERFACES}</script>`]
	])('the one empty interface that is allowed in %s is that of an instance', (name, text) =>
		expectMarked(name, text)
	);
});

describe('svelte/valid-compile', () => {
	const withOptions = (...options) =>
		createLinter(STOCK, PARSERS, { rules: { 'svelte/valid-compile': ['error', ...options] } });
	const { lint, expectMarked } = withOptions();
	const lenient = withOptions({ ignoreWarnings: true });
	const component = (markup, lang = '') => `<script ${lang}>
		import { Stock } from './stock.svelte.js';
		const state = $origin.component(Stock);
		let pack = $state(1);
		const other = $origin.create($origin([Stock], { open: $state(pack) }), { pack });
	</script>
	<button onclick={() => pack++}>{state.props.units} {other.open}</button>
	${markup}`;

	test.each(['', 'lang="ts"'])('accepts the macros in <script %s>', async (lang) => {
		expect(await lint('src/A.svelte', component('', lang))).toEqual([]);
	});

	test.each(['', 'lang="ts"'])(
		"still gives Svelte's warnings, in place, in <script %s>",
		async (lang) => {
			const text = component('<p {...$origin.merge({}, {})}></p><img src="a.png" />', lang);
			const [report, ...others] = await lint('src/A.svelte', text);
			expect(others).toEqual([]);
			expect(report.message).toContain('a11y_missing_attribute');
			expect(underlined(text, report)).toBe('<img src="a.png" />');
			expect(await lenient.lint('src/A.svelte', text)).toEqual([]);
		}
	);

	test("still gives Svelte's errors, and heeds comments", async () => {
		await expectMarked('src/A.svelte', component('{$missing} <!-- svelte/valid-compile -->'));
		const ignored = '<!-- svelte-ignore a11y_missing_attribute -->\n<img src="a.png" />';
		expect(await lint('src/A.svelte', component(ignored))).toEqual([]);
	});

	test('checks a component without macros as before', () =>
		expectMarked('src/A.svelte', '<img src="$origin.png" /> <!-- svelte/valid-compile -->'));

	test('leaves a faulty macro to our rule', () =>
		expectMarked('src/A.svelte', '{$origin.nope()} <!-- svelte-origin/compiler-errors -->'));
});

describe('svelte/no-unused-svelte-ignore', () => {
	const RULE = 'svelte/no-unused-svelte-ignore';
	const { lint } = createLinter(STOCK, PARSERS, { rules: { [RULE]: 'error' } });

	test.each(['', 'lang="ts"'])('reports only the needless ones in <script %s>', async (lang) => {
		const text = `<script ${lang}>
			import { Stock } from './stock.svelte.js';
			const { pack, ...rest } = $origin.component(Stock).props;
			let units = $state(1);
			// svelte-ignore state_referenced_locally
			const first = units;
			// svelte-ignore non_reactive_update
			const other = $origin.create($origin([Stock], { open: $state(false) }), { units });
		</script>
		<!-- svelte-ignore a11y_autofocus -->
		<input autofocus {...$origin.merge(rest)} oninput={() => units++} />
		{other.props.pack}<!-- svelte-ignore a11y_missing_attribute, a11y_accesskey --><img src="a.png" />
		<!-- svelte-ignore -->
		{first} {pack}`;
		const reports = await lint('src/A.svelte', text);
		expect(reports.map((report) => underlined(text, report))).toEqual([
			'non_reactive_update',
			'a11y_accesskey',
			'<!-- svelte-ignore -->'
		]);
	});

	test('leaves out a comment that the compiler wrote', async () => {
		const sample = 'conformance/samples/component/own-props-come-last-on-many-lines/App.svelte';
		const text = readFileSync(new URL(`../${sample}`, import.meta.url), 'utf8');
		const reports = await lint('src/A.svelte', text);
		expect(reports.filter(({ ruleId }) => ruleId === RULE)).toEqual([]);
	});
});
