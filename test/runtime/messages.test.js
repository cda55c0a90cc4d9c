// In development each message names the culprit and the remedy. Production has only the codes.
import fs from 'node:fs';
import { join } from 'node:path';
import { transformScript } from 'svelte-origin';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { messages } from '../../src/runtime/messages.ts';
import { installDom } from '../support/conformance-run.js';
import { checkout, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const ERRORS = {
	not_an_origin: [
		'{ const Kid = $origin([{}], {}); return Kid; }',
		/A parent of `Kid` is an object\. Pass/
	],
	not_a_schema: ['$origin({ props: nothing })', /schema is undefined.*import cycle/],
	not_an_instance: ['$origin.provide(Lamp)', /given a function\. Pass/],
	not_a_constructor: ['new Lamp()', /`Lamp` is an origin.*\$origin\.create/],
	class_as_parent: [
		'{ const Kid = $origin([[Dial][0]], {}); return Kid; }',
		/`Kid` lists the class `Dial`.*`extends`/
	],
	missing_provider: ['show(Injecting)', /no `Lamp` to inject.*fallback/],
	circular_defaults: ['Box()', /`Box`, the defaults of "width", "height" need each other/],
	no_prop_to_hear: [
		`{ class Knob extends [Dial][0] { props = $origin.props({ onturn: $origin.onchange('turn') }); } return new Knob(); }`,
		/`Knob` has no prop "turn"/
	],
	unsupported_format: ['__createOrigin(2)', /format 2.*Upgrade/]
};
/** Production fails on these too, but with the engine's own error. */
const EXPLAINED = {
	missing_super_member: ['Dimmer().dim()', /`Dimmer` calls `this\.super\.dimm`/],
	readonly_class_prop: ['new Dial().props.step = 2', /"step" of `Dial` is read-only.*\$bindable/],
	import_cycle: [
		'{ const Kid = $origin([cycle.Late], {}); return Kid; }',
		/A parent of `Kid` cannot be read yet.*import cycle/
	]
};
const WARNINGS = {
	readonly_prop: [
		'Lamp().props.watts = 2',
		/"watts" of `Lamp` is read-only.*Pass it with `\$origin\.bind`/
	],
	missing_prop: ['Tab()', /`Tab` requires the prop "name"/],
	unknown_prop: ['$origin.create(Lamp, { ...{}, wats: 1 })', /`Lamp` has no prop "wats"/],
	stale_component: [
		'show(Stale)',
		/`Lamp`: the prop "watts" is no longer bindable\. Clear[^]*"on" is new[^]*"gone" is gone/
	]
};
const ALL = { ...ERRORS, ...EXPLAINED, ...WARNINGS };

const component = (code) => `<script>import { Lamp } from './origins.svelte.js'; ${code}</script>`;
/** What a cache would have kept from when `Lamp` had other props. */
const stale = async (code) => {
	const attrs = [{ key: 'watts', bindable: true }, { key: 'gone' }];
	const options = { filename: 'Stale.svelte', schemaResolver: () => ({ attrs }) };
	return (await transformScript(component(code), options)).code;
};

const project = scratch({
	'origins.svelte.js': `
		export const Lamp = $origin({ props: $origin.props({ watts: 1, on: false }), dim() {} });
		export const Dimmer = $origin([Lamp], { dim() { this.super.dimm(); } });
		export class Dial { props = $origin.props({ step: 1 }); }
		export const Tab = $origin({ props: $origin.props({ name: $origin.required() }) });
		export const Box = $origin({ props: $origin.props({ width: this.props.height, height: this.props.width }) });`,
	// A bundler would turn the variable into one that can be read early.
	'cycle.js': `export const cycle = { get Late() { throw new ReferenceError("Cannot access 'Late' before initialization"); } };`,
	'Injecting.svelte': component('$origin.inject(Lamp);'),
	'Stale.svelte': await stale('$origin.component(Lamp);'),
	'StaleWrapper.svelte': await stale('$origin.for(Lamp);'),
	'main.svelte.js': `
		import { mount } from 'svelte';
		import { __createOrigin } from 'svelte-origin/runtime';
		import { cycle } from './cycle.js';
		import Injecting from './Injecting.svelte';
		import { Box, Dial, Dimmer, Lamp, Tab } from './origins.svelte.js';
		import Stale from './Stale.svelte';
		import StaleWrapper from './StaleWrapper.svelte';
		const show = (Component) => mount(Component, { target: document.body });
		const nothing = globalThis.nothing;
		export const staleWrapper = () => show(StaleWrapper);
		export const cause = { ${Object.entries(ALL).map(([code, [source]]) => `${code}: () => ${source}`)} };`
});
afterAll(project.remove);

function warningsOf(run) {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	run();
	const text = warn.mock.calls.join('\n');
	warn.mockRestore();
	return text;
}

async function load(development) {
	const built = await viteBuild(project.root, 'main.svelte.js', { development });
	installDom();
	return { ...(await built.load()), code: fs.readFileSync(built.file, 'utf8') };
}

const TEXTS = ['form an import cycle', 'is read-only here'];

describe('in development', () => {
	let app;
	beforeAll(async () => (app = await load(true)));

	test.each(Object.entries({ ...ERRORS, ...EXPLAINED }))('%s', (code, [, text]) => {
		expect(app.cause[code]).toThrow(`[svelte-origin] ${code}: `);
		expect(app.cause[code]).toThrow(text);
	});

	test.each(Object.entries(WARNINGS))('%s', (code, [, text]) => {
		const warnings = warningsOf(app.cause[code]);
		expect(warnings).toContain(`[svelte-origin] ${code}: `);
		expect(warnings).toMatch(text);
	});

	test.each(TEXTS)('the build has the text "%s"', (text) => expect(app.code).toContain(text));

	test('a stale component that only forwards props', () => {
		expect(warningsOf(app.staleWrapper)).toMatch(WARNINGS.stale_component[1]);
	});
});

describe('in production', () => {
	let app;
	beforeAll(async () => (app = await load(false)));

	test.each(Object.keys(ERRORS))('%s', (code) => {
		expect(app.cause[code]).toThrow(`[svelte-origin] ${code}`);
	});

	test.each(Object.keys(WARNINGS))('%s', (code) => expect(warningsOf(app.cause[code])).toBe(''));

	test.each(TEXTS)('the text "%s" is gone', (text) => expect(app.code).not.toContain(text));
});

test('every code has a test, and a row in the manual', () => {
	const page = fs.readFileSync(join(checkout, 'docs/runtime-messages.md'), 'utf8');
	const listed = [...page.matchAll(/^\| `(\w+)`/gm)].map(([, code]) => code);
	expect(listed.sort()).toEqual(Object.keys(messages).sort());
	expect(Object.keys(ALL).sort()).toEqual(listed);
});
