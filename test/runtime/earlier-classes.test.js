// Classes from a library that was built before a class could assign its props, with today's classes
// above and below them. The library keeps its own copy of the runtime.
import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const compiledClass = (schema, meta = '') => `
	#__props = __startProps(this);
	static __asOrigin() { return __classOrigin(1, this, () => (${schema}), { runes: __runes${meta} }); }`;

const project = scratch({
	'__svelte-origin-runtime.js': fs.readFileSync(
		join(import.meta.dirname, 'fixtures/format-1-classes.js')
	),
	'library.svelte.js': `
		import { __classOrigin, __overridable, __startProps, __create, __inject, __provide, bindable }
			from './__svelte-origin-runtime.js';
		export class Knob { ${compiledClass('{ size: 1 }')} }
		export class Dial {
			${compiledClass('{ level: bindable(0) }', ', hold: __overridable')}
			raise() { this.props.level++; }
		}
		export const Flagged = (Base) => class extends Base { ${compiledClass('{ flag: false }')} };
		export const create = (Class, slots) => __create(Class, slots);
		export const provide = (instance) => __provide(instance);
		export const inject = (Class) => __inject('Class', Class);
		function __runes(Cell) {
			return {
				State: class extends Cell { raw = $state.raw(this.source); },
				derive(compute) { let value = $derived.by(compute); return [() => value, (to) => (value = to)]; },
				deep(value) { const proxy = $state(value); return proxy; },
				tracking: () => $effect.tracking(),
				root: (run) => $effect.root(run)
			};
		}`,
	'app.svelte.js': `
		import { Dial, Flagged, Knob, create, inject, provide } from './library.svelte.js';
		export { mount } from 'svelte';
		export { render } from 'svelte/server';
		const source = $state({ n: 4 });
		const heard = [];
		const hear = (value) => heard.push(value);

		class Grower extends Knob { props = $origin.props([Knob], {}); grow() { this.props.size++; } }
		class Stepper extends Knob { props = $origin.props([Knob], { value: $bindable(0) }); }
		class Loud extends Dial { props = $origin.props([Dial], { onlevel: $origin.onchange('level') }); }
		class Louder extends Loud { props = $origin.props([Loud], { tone: 1 }); }
		class Fixed extends Dial { props = $origin.props([Dial], { level: 5 }); }
		class Search { props = $origin.props({ text: 'a' }); clear() { this.props.text = ''; } }
		class FlaggedSearch extends Flagged(Search) {}

		export const cases = {
			assignsInherited() {
				const grower = $origin.create(Grower, { size: source.n });
				grower.grow();
				grower.props.size *= 2;
				return [grower.props.size, source.n];
			},
			addsBindable() {
				const stepper = $origin.create(Stepper, { value: source.n });
				stepper.props.value++;
				return [stepper.props.value, source.n];
			},
			hears() {
				$origin.create(Louder, { level: source.n, onlevel: hear }).raise();
				return heard;
			},
			redefines() {
				const fixed = $origin.create(Fixed);
				fixed.raise();
				return fixed.props.level;
			},
			underMixin: () =>
				[$origin.create(FlaggedSearch, { text: source.n }), create(FlaggedSearch, { text: 'b' }), new FlaggedSearch()].map(
					(search) => (search.clear(), { ...search.props })
				)
		};

		export function shareContext() {
			const ours = $origin.provide(new Search());
			const theirs = provide(new Knob());
			return [inject(Search) === ours, $origin.inject(Knob) === theirs];
		}
		export { default as App } from './App.svelte';`,
	'App.svelte': `<script>
		import { shareContext } from './app.svelte.js';
		const found = shareContext();
	</script>{found}`
});
afterAll(project.remove);

describe.each(['client', 'server'])('on the %s', (side) => {
	let app;
	beforeAll(async () => {
		const built = await viteBuild(project.root, 'app.svelte.js', { side });
		installDom();
		app = await built.load();
	});

	test('a subclass assigns an inherited prop', () => {
		expect(app.cases.assignsInherited()).toEqual([10, 4]);
	});

	test('a subclass adds a bindable prop', () => {
		expect(app.cases.addsBindable()).toEqual([5, 4]);
	});

	test("a subclass's callback hears the parent's write, once", () => {
		expect(app.cases.hears()).toEqual([5]);
	});

	test("a new default leaves the parent's write working", () => {
		expect(app.cases.redefines()).toBe(6);
	});

	test("a class keeps its writes under the library's mixin", () => {
		expect(app.cases.underMixin()).toEqual(Array(3).fill({ text: '', flag: false }));
	});

	test('each copy injects what the other provides', () => {
		const target = document.createElement('div');
		if (side === 'client') app.mount(app.App, { target });
		else target.innerHTML = app.render(app.App).body;
		expect(target.textContent).toBe('true,true');
	});
});
