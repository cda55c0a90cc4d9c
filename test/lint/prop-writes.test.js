import { expect, test } from 'vitest';
import { byMessageId, createLinter, PARSERS } from './support.js';

const { lint, expectMarked } = createLinter(
	{
		'src/lib/todo.svelte.ts': `
			export const Todo = $origin({ props: $origin.props({ text: '', done: $bindable(false) }) });
			export const Urgent = <T>() => $origin([Todo], { props: $origin.props({ text: $bindable('') }) });
			export const Old = $origin({ attrs: $attrs({ size: 1 }), style: { size: 1 } });
			export const List = $origin({
				todos: $state([]),
				get open() { return $derived(this.todos.filter((todo) => !todo.props.done)); },
				add(text) { this.todos.push($origin.create(Todo, { text })); }
			});
			export const LongList = $origin([List], {});
			const first = $origin.create(Todo);
			export { first as shared };
			export const makeTodo = (text) => $origin.create(Todo, { text });`,
		'src/lib/index.ts': `export * from './todo.svelte.js'; export { shared as again } from './todo.svelte.js';`
	},
	PARSERS
);

const IMPORTS = `import { Todo, Urgent, Old, List, LongList, shared, again, makeTodo } from '$lib';`;
const inModule = (code) => expectMarked('src/a.svelte.ts', IMPORTS + code, byMessageId);
const inComponent = (script, markup) =>
	expectMarked('src/A.svelte', `<script>${IMPORTS}${script}\n</script>${markup}`, byMessageId);

test('under `component`, the missing step is `$bindable`', async () => {
	const [report] = await inComponent(
		`const todo = $origin.provide($origin.component(Todo));
		const urgent = $origin.component(Urgent);
		const old = $attrs.origin(Old);
		todo.props.text = ''; // notBindable
		todo.props.done = true;
		urgent.props.text = '';
		old.attrs.size++; // notBindable
		old.style.size++;`,
		`<input bind:value={todo.props.text} /> <!-- notBindable -->
		<input type="checkbox" bind:checked={todo.props.done} />
		<Field bind:value={todo.props.text} /> <!-- notBindable -->
		<input bind:value={() => todo.props.text, (text) => (todo.props.text = text)} /> <!-- notBindable -->
		{#each others as todo}<input bind:value={todo.props.text} />{/each}`
	);
	expect(report.severity).toBe(1);
	expect(report.message).toContain('Declare it with `$bindable(...)`');
});

test('under `create`, it is `$origin.bind`, for a bindable prop too', async () => {
	const reports = await inModule(`
		let done = $state(false);
		const todo = $origin.create(Todo, { done, text: 'a' });
		todo.props.done = true; // notBound
		todo.props.text = 'b'; // noVariable
		const bound = $origin.create(Todo, { done: $origin.bind(done), text: $origin.bind(form.text) });
		bound.props.done = true;
		bound.props.text = '';
		Todo({ done }).props.done = true; // noSetter`);
	expect(reports[0].message).toContain('Pass it as `$origin.bind(done)`');
	for (const { message } of reports) expect(message).not.toContain('$bindable');
});

test('every form of write counts, through aliases', () =>
	inModule(`
		const todo = $origin.create(Todo);
		const { props } = todo;
		const alias = todo.props;
		props.done ||= true; // noVariable
		(alias as any)['text'] += 'a'; // noVariable
		[todo!.props.text] = ['a']; // noVariable
		Object.assign(todo.props, { text: 'a' }); // noVariable
		$origin.create(Todo, { text: $origin.bind(todo.props.text) }); // noVariable
		todo.props.text.deeper = 1;
		const copy = { ...todo.props };
		copy.text = 'a';`));

test('an instance is followed through variables, fields, functions and imports', async () => {
	await inModule(`
		let later = $state();
		export const open = () => (later = $origin.create(Todo));
		later.props.done = true; // noVariable
		makeTodo('a').props.done = true; // noVariable
		const Form = $origin({
			props: $origin.props({ text: '' }),
			todo: $origin.create(Todo, { text: (this as any).props.text }),
			clear() {
				this.props.text = '';
				this.todo.props.text = ''; // notBound
			}
		});
		class Store {
			#todo;
			constructor() { this.#todo = $origin.create(Todo); }
			finish() { this.#todo.props.done = true; } // noVariable
		}`);
	const plain = `${IMPORTS}
		shared.props.done = true; // noVariable
		again.props.done = true; // noVariable
		import * as all from '$lib';
		all.shared.props.done = true; // noVariable`;
	await expectMarked('src/plain.js', plain, byMessageId);
});

test('and through collections', () =>
	inComponent(
		`const list = $origin.component(LongList);
		let todos = $state(names.map((text) => $origin.create(Todo, { text })));
		const add = () => (todos = [...todos.filter(Boolean), $origin.create(Todo)]);
		const byId = new Map();
		byId.set(1, $origin.create(Todo));
		byId.get(1).props.done = true; // noVariable
		const record = $state({});
		record[key] = $origin.create(Todo);
		for (const todo of Object.values(record)) todo.props.done = true; // noVariable
		todos[0].props.done = true; // noVariable
		todos.forEach((todo) => (todo.props.done = true)); // noVariable
		for (const todo of list.open) todo.props.done = true; // noVariable`,
		`{#each list.todos as todo (todo)}
			{@const { props } = todo}
			<input type="checkbox" bind:checked={todo.props.done} /> <!-- noVariable -->
			<input bind:value={props.text} /> <!-- noVariable -->
		{/each}`
	));

test.each([
	[
		'a parameter',
		`export const finish = (todo) => (todo.props.text = ''); finish($origin.create(Todo));`
	],
	['an injected instance', `$origin.inject(Todo).props.text = '';`],
	['a spread', `$origin.create(Todo, { text: '', ...rest }).props.text = '';`],
	['props from elsewhere', `$origin.create(Todo, given).props.text = '';`],
	['a setter', `Todo({ set text(to) {}, get text() { return ''; } }).props.text = '';`],
	['an unknown origin', `$origin.create(pick()).props.text = '';`],
	['a name that is no prop', `$origin.create(Todo).props.other = '';`],
	[
		'an item that is replaced',
		`const all = [$origin.create(Todo)]; all[at] = load(); all[0].props.text = '';`
	],
	[
		'a member that is replaced',
		`const box = { todo: $origin.create(Todo) }; box.todo = load(); box.todo.props.text = '';`
	],
	[
		'a static that is replaced',
		`class Kinds { static Todo = Todo; } Kinds.Todo = load(); $origin.create(Kinds.Todo).props.text = '';`
	],
	['another value', `let todo = $origin.create(Todo); todo = load(); todo.props.text = '';`],
	['another item', `const all = [$origin.create(Todo)]; all.push(load()); all[1].props.text = '';`],
	[
		'an instance that may be bound',
		`const todo = a ? $origin.create(Todo) : $origin.create(Todo, { text: $origin.bind(a.b) });
		todo.props.text = '';`
	],
	['an inner write', `$origin([Todo], { clear() { const self = this; self.props.text = ''; } });`],
	['a loop of aliases', `let a = b, b = a; a = a.next; a.props.text = '';`]
])('it is quiet about %s', async (_, code) => {
	expect(await lint('src/a.svelte.js', IMPORTS + code)).toEqual([]);
});
