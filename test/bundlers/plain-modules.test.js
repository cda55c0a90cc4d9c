import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createSelector } from '../../src/bundlers/select.js';
import { checkPlainModule } from '../../src/transform/plain-module.js';
import { BUNDLERS, createProject } from './support/project.js';

describe('a macro call in a plain module fails the build', () => {
	let project;

	beforeAll(() => {
		project = createProject();
		const entry = "import 'vendor'; import './notes.js'; import './lamp.js';";
		project.write({
			'src/client.js': entry,
			'src/server.js': entry,
			'src/lamp.ts': '\nexport const Lamp = $origin({ watts: 1 as number });',
			'src/notes.js': 'console.log("$origin({})", ($origin) => $origin(1));',
			'node_modules/vendor/package.json': '{ "main": "index.js" }',
			'node_modules/vendor/index.js': 'globalThis.vendor = () => $origin({});'
		});
	});
	afterAll(() => project.remove());

	test.each(BUNDLERS)('of %s', async (bundler) => {
		const { errors } = await project.build(bundler);
		expect(errors).toHaveLength(['client', 'server'].length);
		for (const error of errors) {
			expect(error).toMatch(/lamp\.ts:2:\d/);
			expect(error).toContain('`lamp.svelte.ts`');
			expect(error).toContain('macro_in_plain_module');
		}
	});
});

test.each([
	['lamp.js', '$attrs({ on: true })', 'lamp.svelte.js'],
	['lamp.test.ts', 'test(() => $origin.create(Lamp as any))', 'lamp.svelte.test.ts'],
	['a.b.mts', '[...$origin.create(List)]', 'a.b.svelte.ts'],
	['lamp.js', 'if (typeof $origin) $origin.create()', 'lamp.svelte.js']
])('%s with %s is to be %s', (filename, source, name) => {
	expect(() => checkPlainModule({ filename, source })).toThrow(`\`${name}\``);
});

test.each([
	['a.js', '// $origin({})\nconst text = `$origin.create(F)`;'],
	['a.js', "import { $origin } from './mine.js'; $origin({});"],
	['a.js', 'export default { id() { return this.$attrs.for(1) } }'],
	['a.js', "$attrs.hasOwnProperty('id'); $origin.addClass('on'); use($attrs);"],
	['a.jsx', 'export default () => <p {...$attrs}>Call $origin(definition)</p>;'],
	['a.ts', 'type Lamp = $origin.Of<typeof Factory>;'],
	['a.js', '$origin({ this does not parse']
])('%s with %s is left alone', (filename, source) => {
	expect(() => checkPlainModule({ filename, source })).not.toThrow();
});

test.each([
	['/app/src/lamp.ts', true],
	['/app/node/node_modules2/my_node_modules/lamp.js?v=1', true],
	['C:\\app\\lamp.mjs', true],
	['/app/node_modules/vue/index.js', false],
	['C:\\app\\node_modules\\vue\\index.js', false],
	['/app/src/lamp.json', false]
])('the filter that bundlers run says of %s: %s', (id, taken) => {
	expect(createSelector({}, () => '/app').hint.test(id)).toBe(taken);
});

test.each([
	[{ exclude: 'src/**' }, '/app/src/lamp.ts'],
	[{}, '/app/src/lamp.ts?raw'],
	[{}, '/app/src/App.vue?vue&type=script&lang.ts']
])('with %o, %s is not checked', (options, id) => {
	expect(createSelector(options, () => '/app').select(id)).toBeUndefined();
});
