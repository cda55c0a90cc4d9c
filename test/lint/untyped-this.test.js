import { expect, test } from 'vitest';
import { byMessageId, createLinter, PARSERS } from './support.js';

const { lint, expectMarked } = createLinter({}, PARSERS);

const DEFINITION = `
	const Card = $origin({
		props: $origin.props({
			name: '',
			title: this.props.name, // default
			hint: $derived(this.props.name), // default
			format() { return this; }
		}),
		first: this.props.name, // field
		text: $state(this.props.name), // field
		size: $derived(this.text.length), // derived
		twice: $derived.by(() => this.size * 2), // derived
		handlers: { click: () => this.reset(), own() { return this; } }, // field
		clear: () => (this.text = ''), // arrow
		cast: (this as unknown as { text: string }).text,
		// @ts-expect-error it is the instance
		known: this.text,
		old: function () { return this.text; },
		get long() { return $derived(this.size > 9); },
		reset() { return () => this.clear(); }
	}, () => this.reset()); // init
	const Plain = $origin({}, function () { return () => this; });
	class Other { size = 1; twice = this.size * 2; }
`;

test.each([
	['src/a.svelte.ts', DEFINITION],
	['src/A.svelte', `<script lang="ts">${DEFINITION}</script>`]
])('each `this` that TypeScript cannot type is explained in %s', (name, text) =>
	expectMarked(name, text, byMessageId)
);

test('the warning names the ways out', async () => {
	const [report] = await lint('src/a.svelte.ts', '$origin({ a: 1, b: this.a });');
	expect(report).toMatchObject({ severity: 1, column: 20, endColumn: 24 });
	expect(report.message).toMatch(/getter.*init.*class/);
});

test.each([
	['src/a.svelte.js', '$origin({ a: 1, b: this.a });'],
	['src/a.svelte.js', 'class A { props = $origin.props({ a: 1, b: this.props.a }); }'],
	['src/A.svelte', '<script>$origin({ a: 1, b: this.a });</script>'],
	['src/a.svelte.ts', '// @ts-nocheck\n\n$origin({ a: 1, b: this.a });']
])('it is quiet where TypeScript does not check: %s', async (name, text) => {
	expect(await lint(name, text)).toEqual([]);
});
