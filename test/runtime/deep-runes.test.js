// `$state.deep` and `$derived.deep` came with Svelte 5.63, so these cannot be samples for the range.
import { beforeAll, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { createRunner } from '../support/in-memory.js';

let run;
beforeAll(async () => {
	installDom();
	run = await createRunner('client');
});

// The count changes only if the list is a proxy, and starts again only if the list follows `size`.
test.each([
	['a field', '', 'list: $derived.deep(Array(this.size).fill(0))'],
	['a getter', '', 'get list() { return $derived.deep(Array(this.size).fill(0)); }'],
	[
		'a default',
		'list: $derived.deep(Array(this.size).fill(0))',
		'get list() { return this.props.list; }'
	]
])('`$derived.deep` in %s is a proxy that follows what it reads', (_, schema, member) => {
	const { box } = run(`
		const Box = $origin({
			props: $origin.props({ ${schema} }),
			size: $state(1),
			${member},
			count: $derived(this.list.length)
		});
		export const box = $origin.create(Box);`);
	expect(box.count).toBe(1);
	box.list.push(0);
	expect(box.count).toBe(2);
	box.size = 5;
	expect(box.count).toBe(5);
});

test('a plain field that `$derived.deep` reads is reactive', () => {
	const { box } = run(`
		const Box = $origin({ size: 1, list: $derived.deep([this.size]) });
		export const box = $origin.create(Box);`);
	expect([...box.list]).toEqual([1]);
	box.size = 2;
	expect([...box.list]).toEqual([2]);
});

test('`$state.deep` is state in a field, and a proxy for each instance in a default', () => {
	const { box, other } = run(`
		const Box = $origin({
			props: $origin.props({ tags: $state.deep([]) }),
			list: $state.deep([]),
			count: $derived(this.list.length + this.props.tags.length)
		});
		export const box = $origin.create(Box);
		export const other = $origin.create(Box);`);
	expect(box.count).toBe(0);
	box.list.push('a');
	box.props.tags.push('b');
	expect(box.count).toBe(2);
	box.list = [];
	expect([box.count, other.count]).toEqual([1, 0]);
	expect(JSON.stringify(box)).toBe('{"props":{"tags":["b"]},"list":[]}');
});

test("a class's default may be `$derived.deep`", () => {
	const { box } = run(`
		class Box {
			props = $origin.props({ list: $derived.deep(Array(this.size).fill(0)) });
			size = $state(1);
			count = $derived(this.props.list.length);
		}
		export const box = $origin.create(Box);`);
	box.props.list.push(0);
	expect(box.count).toBe(2);
	box.size = 5;
	expect(box.count).toBe(5);
});
