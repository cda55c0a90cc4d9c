import { describe, expect, test } from 'vitest';
import { createLinter, PARSERS, underlined } from './support.js';

const { lint } = createLinter(
	{
		'src/editor.svelte.js': `export const Editor = $origin({
			props: $origin.props({ value: $bindable('') }),
			text: $state(''),
			note: ''
		});
		export const shared = $state({ title: '' });`
	},
	PARSERS
);

const component = (body) => `<script lang="ts">
	import { Todo } from './todo.svelte.js';
	import { typed } from './stores.js';
	import { Editor, shared } from './editor.svelte.js';
	const editor = $origin.component(Editor);
	let { given } = $props();
	let draft = $state('');
	let form = $state({ title: '', tags: [] });
	let input = $state<HTMLInputElement>();
	let todos = $state([]);
	let plain = 0;
	const trimmed = $derived(draft.trim());
	const clear = () => (draft = '');
	function reset() { clear(); }

	async function add(ok) {
		${body}
	}
</script>`;

const push = (props) => `todos.push($origin.create(Todo, ${props}));`;
const PUSH = push('{ text: draft }');

async function reportedIn(text, name = 'src/A.svelte') {
	return (await lint(name, text)).map((report) => underlined(text, report));
}

test.each([
	['draft', `${PUSH} draft = '';`],
	['draft', `${push('{ draft }')} await save(); if (ok) [draft] = [''];`],
	['draft', `if (ok) { ${PUSH} } reset();`],
	['draft', `try { ${PUSH} return; } finally { draft = ''; }`],
	['draft', `[1, 2].forEach(() => { ${PUSH} return; }); draft = '';`],
	['draft', `for (const line of ok) { draft = line; ${PUSH} }`],
	['draft', `for (const line of ok) { ${PUSH} break; } draft = '';`],
	['draft', `let draft = $state('a'); ${PUSH} draft = '';`],
	['draft.trim()', `${push('{ text: draft.trim() }')} draft = '';`],
	['`${draft}!`', `${push('{ text: `${draft}!` }')} draft = '';`],
	['trimmed', `${push('{ text: trimmed }')} draft = '';`],
	['given.trim()', `${push('{ text: given.trim() }')} given = '';`],
	['$typed', `${push('{ text: $typed }')} $typed = '';`],
	['form.title', `${push('{ text: form.title }')} form.title = '';`],
	['form.title', `${push('{ text: form.title }')} form = { title: '' };`],
	['form', `${push('{ ...form }')} form.title = '';`],
	['form', `${push('form')} form.title = '';`],
	['[...form.tags]', `${push('{ tags: [...form.tags] }')} form.tags.splice(0);`],
	['$state.snapshot(form)', `${push('{ data: $state.snapshot(form) }')} form.title = '';`],
	['shared.title.trim()', `${push('{ text: shared.title.trim() }')} shared.title = '';`],
	['editor.text.trim()', `${push('{ text: editor.text.trim() }')} editor.text = '';`],
	[
		'editor.props.value + 1',
		`${push('{ text: editor.props.value + 1 }')} editor.props.value = '';`
	],
	['input.value', `${push('{ text: input.value }')} input.value = '';`],
	['plain', `${push('{ id: plain }')} plain++;`],
	['todos.length', push('{ id: todos.length }')],
	['ok[at]', `let at = 0; while (at < 3) { ${push('{ text: ok[at] }')} at += 1; }`],
	['last', `let last; last = $origin.create(Todo, { after: last });`]
])('it warns of %s in: %s', async (value, body) => {
	expect(await reportedIn(component(body))).toEqual([value]);
});

test.each([
	`const text = draft; ${push('{ text }')} draft = '';`,
	`draft = 'a'; ${PUSH}`,
	`${push('{ text: $origin.bind(draft) }')} draft = '';`,
	`${push('{ get text() { return draft; }, read: () => draft }')} draft = '';`,
	`${push('{ id: plain++ }')} plain++;`,
	`${push('{ id: String(plain) }')} plain++;`,
	`${push('{ text: input.value.trim() }')} input.value = '';`,
	`${push('{ text: form.title }')} form.tags = [];`,
	`${push('{ form }')} form.title = '';`,
	`${push('{ text: editor.note.trim() }')} editor.note = '';`,
	push('{ siblings: todos }'),
	`${push('{ text: draft, onclear: () => (draft = "") }')} ok.onclick = () => (draft = '');`,
	`${PUSH} { let draft; draft = ''; }`,
	`if (ok) ${PUSH} else draft = '';`,
	`if (ok) { ${PUSH} return; } draft = '';`,
	`if (ok) return $origin.create(Todo, { text: draft }); draft = '';`,
	`switch (ok) { case 1: ${PUSH} break; default: draft = ''; }`,
	`for (const line of ok) { draft = line; if (line) { ${PUSH} break; } }`,
	`for (let id = 0; id < 3; id++) ${push('{ id }')}`,
	`for (let text of ok) { text = text.trim(); ${push('{ text }')} }`,
	`let max = $state(5); const todo = $origin.create(Todo, { max }); max = 10; return todo;`,
	`$origin({ todo: $origin.create(Todo, { text: draft }) }); draft = '';`
])('it is quiet in: %s', async (body) => {
	expect(await reportedIn(component(body))).toEqual([]);
});

test('it sees the methods of definitions and of classes, and handlers in markup', async () => {
	const methods = (comma) => `
		add() { ${push('{ text: this.draft.trim(), size: this.size }')} this.clear(); }${comma}
		clear() { this.draft = ''; other.size = 0; }`;
	const module = `$origin({ draft: $state(''), ${methods(',')} });
		class List { draft = $state(''); ${methods('')} }`;
	expect(await reportedIn(module, 'src/a.svelte.js')).toEqual(Array(2).fill('this.draft.trim()'));
	const markup = `<button onclick={() => { ${PUSH} draft = ''; }}>Add</button>`;
	expect(await reportedIn(component('') + markup)).toEqual(['draft']);
});

test('it is quiet outside a function', async () => {
	const module = `let draft = $state(''); ${PUSH} draft = 'a';`;
	expect(await reportedIn(module, 'src/a.svelte.js')).toEqual([]);
});

test('the warning names the change, and `--fix` changes nothing', async () => {
	const [report] = await lint('src/A.svelte', component(`${PUSH}\ndraft = '';`));
	expect(report.severity).toBe(1);
	expect(report.fix).toBeUndefined();
	expect(report.message).toMatch(/`text` is live.* line 18 makes to `draft`/);
});

describe('the suggestion', () => {
	const CHANGES = `\n\t\tdraft = form.title = '';`;

	test.each([
		[PUSH, `const text = draft;\n\t\t${push('{ text }')}`],
		[push('{ draft }'), `const draftCopy = draft;\n\t\t${push('{ draft: draftCopy }')}`],
		[
			push('{ class: draft.trim() }'),
			`const classCopy = draft.trim();\n\t\t${push('{ class: classCopy }')}`
		],
		[push('{ ...form }'), `const copy = { ...form };\n\t\t${push('{ ...copy }')}`],
		[`if (ok) ${PUSH}`, `if (ok) {\n\t\t\tconst text = draft;\n\t\t\t${push('{ text }')}\n\t\t}`],
		[
			'ok.map(() => $origin.create(Todo, { text: draft }));',
			'ok.map(() => {\n\t\t\tconst text = draft;\n\t\t\treturn $origin.create(Todo, { text });\n\t\t});'
		],
		[
			'ok.map(() => ({ todo: $origin.create(Todo, { text: draft }) }));',
			'ok.map(() => {\n\t\t\tconst text = draft;\n\t\t\treturn ({ todo: $origin.create(Todo, { text }) });\n\t\t});'
		]
	])('takes a copy in: %s', async (before, after) => {
		const text = component(before + CHANGES);
		const [{ suggestions }] = await lint('src/A.svelte', text);
		const { range, text: replacement } = suggestions[0].fix;
		const fixed = text.slice(0, range[0]) + replacement + text.slice(range[1]);
		expect(fixed).toBe(component(after + CHANGES));
		expect(await lint('src/A.svelte', fixed)).toEqual([]);
	});

	test.each([
		`form && ${push('{ text: form.title }')}`,
		`ok?.push($origin.create(Todo, { text: form.title }));`,
		`const end = '!', todo = $origin.create(Todo, { text: draft + end });`
	])('is not made where the value cannot be read sooner: %s', async (body) => {
		const [report] = await lint('src/A.svelte', component(body + CHANGES));
		expect(report.suggestions).toBeUndefined();
	});
});
