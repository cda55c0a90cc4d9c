// Classes of real packages take their options in the constructor, and most read them there.
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

/** Each Melt builder that has a value: the option for it, and three values. */
const BUILDERS = {
	Accordion: ['value', 'a', 'b', 'c'],
	Collapsible: ['open', true, false, true],
	Combobox: ['value', 'a', 'b', 'c'],
	Dialog: ['open', false, true, false],
	PinInput: ['value', '1', '2', '3'],
	Popover: ['open', false, true, false],
	Progress: ['value', 1, 2, 3],
	RadioGroup: ['value', 'a', 'b', 'c'],
	Select: ['value', 'a', 'b', 'c'],
	Slider: ['value', 1, 2, 3],
	SpatialMenu: ['highlighted', 'a', 'b', 'c'],
	Tabs: ['value', 'a', 'b', 'c'],
	Toggle: ['value', true, false, true],
	Tooltip: ['open', false, true, false]
};

const subclass = ([name, [option]]) => `
	${name}: class extends melt.${name} {
		props = $origin.props({ current: $bindable(), onchange: $origin.onchange('current') });
		constructor() {
			super({
				${option}: () => this.props.current,
				${option === 'open' ? 'onOpenChange' : option === 'value' ? 'onValueChange' : 'onHighlightChange'}:
					(to) => (this.props.current = to)
			});
		}
	}`;

const project = scratch({
	'main.svelte.js': `
		import * as melt from 'melt/builders';
		import { Debounced } from 'runed';
		export { flushSync } from 'svelte';
		export const builders = { ${Object.entries(BUILDERS).map(subclass)} };

		export class Search extends Debounced {
			props = $origin.props({ current: '', onchange: undefined, wait: 50 });
			constructor() {
				super(() => this.props.current, () => this.props.wait);
			}
		}

		export function make(Class, first) {
			const source = $state({ current: first });
			const heard = [];
			let instance;
			const stop = $effect.root(() => {
				const onchange = (to) => heard.push(to);
				instance = $origin.create(Class, { current: $origin.bind(source.current), onchange });
			});
			return { source, heard, instance, stop };
		}`
});
afterAll(project.remove);

let app;
beforeAll(async () => {
	const built = await viteBuild(project.root, 'main.svelte.js', { development: true });
	installDom();
	app = await built.load();
});

test.each(Object.entries(BUILDERS))("Melt's %s can be extended", (name, [option, ...values]) => {
	const [first, passed, written] = values;
	const { source, heard, instance, stop } = app.make(app.builders[name], first);
	expect(instance[option]).toBe(first);
	source.current = passed;
	expect(instance[option]).toBe(passed);
	instance[option] = written;
	expect([source.current, heard]).toEqual([written, [written]]);
	stop();
});

test("runed's Debounced can be extended", async () => {
	const { source, instance, stop } = app.make(app.Search, 'a');
	app.flushSync();
	source.current = 'b';
	app.flushSync();
	expect(instance.current).toBe('a');
	await vi.waitFor(() => expect(instance.current).toBe('b'), 30_000);
	stop();
});
