import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { errors, warnings } from '../../src/compiler/errors.ts';
import { OriginError, transformScript } from '../../src/index.ts';

const A = 'const A = $origin({ props: $origin.props({ n: $bindable(0) }) });';
const script = (code, markup = '') => `<script>\n${A}\n${code}\n</script>${markup}`;

// In each source, § stands where the error must point.
const MISUSE = {
	syntax_error: [
		'const a = $origin({ n: §});',
		script('const a = $origin.create(A§;'),
		script('', '<p>{$origin.create(A)}</p>§</div>'),
		'§<script>$origin({})',
		script('', '§<script></script>'),
		script('const a = $origin.component(A); let { §n: { deep } } = $props();')
	],
	unknown_macro: [
		'§$origin.crate(A);',
		'§$attrs.create(A);',
		'§$origin[name](A);',
		script('const origin = $origin.component(A); §$origin.destory(origin);')
	],
	macro_not_called: ['const make = §$origin.create;', 'use(§$origin);', 'new §$origin({});'],
	macro_imported: [
		"import { §$origin } from 'svelte-origin';",
		script("import { §$attrs } from 'svelte-origin/globals';")
	],
	invalid_arguments: [
		'§$origin();',
		'§$origin([A]);',
		'§$origin.create(...args);',
		'§$origin.inject(A, 1, 2);',
		'$origin.create($origin({}), {}, §1);',
		script('$origin.component(A, §1);')
	],
	definition_in_markup: ['<p>{§$origin({})}</p>'],
	definition_not_literal: ['$origin(§body, function () {});', '$origin([A], §body);'],
	parents_not_literal: ['$origin(§A, {});', '$origin(§[...list], {});', '$origin.props(§A, {});'],
	init_not_inline: ['$origin({}, §start);'],
	spread_in_definition: ['$origin({ §...other });'],
	reserved_member: [
		'$origin({ §constructor() {} });',
		'$origin({ §__proto__: null });',
		'$origin({ §super: 1 });'
	],
	duplicate_member: ['$origin({ a: 1, §a() {} });', '$origin({ get a() {}, §get a() {} });'],
	duplicate_schema: ['$origin({ a: $origin.props({}), §b: $origin.props({}) });'],
	class_as_parent: [
		'class C { props = $origin.props({}); } §$origin([C], {});',
		'class C { props = $origin.props({}); } $origin({ props: §$origin.props([C], {}) });',
		'class C { props = $origin.props({}); } §$origin.props([flag ? C : C], {});'
	],
	class_extends_factory: [
		`${A} §class C extends A {}`,
		`${A} §class C extends A { props = $origin.props({}); }`,
		`${A} class C { props = §$origin.props([A], {}); }`
	],
	props_in_rune: ['class C { props = §$state($origin.props({})); }'],
	props_not_public: [
		'class C { §#props = $origin.props({}); }',
		'class C { §private props = $origin.props({}); }',
		'class C { §protected readonly props = $origin.props({}); }',
		'class C { constructor() { §this.props = $origin.props({}); } }'
	],
	second_props_member: [
		'class C { props = $origin.props({}); §get props() {} }',
		'class C { §props = 1; props = $origin.props({}); }',
		'class B { props = $origin.props({}); } class C extends B { §props = $derived({}); }'
	],
	props_in_other_field: [
		script('class C { options = $origin.props({ n: 0 }); } const c = §$origin.component(C);')
	],
	lowered_fields: [
		"class C { constructor() { __publicField(this, 'props', §$origin.props({})); } }",
		"class C { constructor() { Object.defineProperty(this, 'props', { value: §$origin.props({}) }); } }"
	],
	onchange_not_literal: ['$origin.props({ n: 0, onn: §$origin.onchange(name) });'],
	onchange_without_prop: [
		"$origin.props({ open: false, onopen: §$origin.onchange('opne') });",
		`${A} $origin([A], { props: $origin.props({ onm: §$origin.onchange('m') }) });`,
		"class B { props = $origin.props({ n: 0 }); } class C extends B { props = $origin.props({ onm: §$origin.onchange('m') }); }"
	],
	super_in_default: ['class C extends B { props = $origin.props({ n: §super.size() }); }'],
	native_super: ['$origin([A], { go() { §super.go(); } });'],
	invalid_initialiser: [
		'$origin({ data: §await load() });',
		'$origin.props({ data: [§await load()] });',
		'function make() { return $origin({ first: §arguments[0] }); }',
		'function* make() { return $origin({ n: $state(§yield) }); }'
	],
	invalid_derived: ['$origin({ get a() { return §$derived(); } });'],
	circular_inheritance: [
		'const A = §$origin([A], {});',
		'const A = () => §$origin([B], {}), B = () => $origin([A()], {});',
		'const S = §$origin.props([S], {});'
	],
	schema_not_literal: ['$origin.props(§defaults);'],
	invalid_schema_entry: ['$origin.props({ §...other });', '$origin.props({ §get a() {} });'],
	rune_as_default: ['$origin.props({ n: $bindable(§$state(0)) });'],
	misplaced_bindable: [
		'$origin({ n: §$bindable(0) });',
		'$origin.props({ n: [§$bindable(0)] });',
		'$origin.create(A, { n: §$bindable(0) });'
	],
	misplaced_marker: [
		'$origin({ n: §$origin.required() });',
		'$origin.props({ n: [§$origin.optional()] });'
	],
	misplaced_bind: ['$origin.create(A, { n: [§$origin.bind(n)] });'],
	invalid_bind_target: [
		'const n = 1; $origin.create(A, { n: $origin.bind(§n) });',
		'$origin.create(A, { n: $origin.bind(§a?.b) });',
		'$origin.create(A, { n: $origin.bind(§list[i++]) });'
	],
	outside_component: ['§$attrs.origin(A);'],
	not_top_level: [
		script('if (x) { §$origin.component(A); }'),
		script('$origin({ a: §$origin.for(A) });'),
		script('', '{§$origin.component(A)}')
	],
	props_declared_late: [
		script('const a = $origin.component(A), b = 1; let { c = §b } = $props();')
	],
	assigned_destructured: [
		script('let { props: { n } } = $origin.component(A); §n++;'),
		script('let { n } = $origin.create(A).props; $origin.create(A, { n: $origin.bind(§n) });'),
		script('let { n } = $origin.for(A);', '<i onclick={() => ([§n] = [1])}></i>')
	],
	rune_conflict: [
		script('const §props = 1; $origin.component(A);'),
		script("import { §bindable } from 'x'; $origin.component(A);"),
		script('let { §state } = $props();')
	],
	lookup_too_deep: [script('const B = C, C = B; §$origin.component(B);')]
};

/** These need files or sizes, and have their tests in shapes.test.js, limits.test.js and the samples. */
const ELSEWHERE = [
	'macro_in_plain_module',
	'not_utf8',
	'file_too_large',
	'nesting_too_deep',
	'unsupported_format',
	'import_case_mismatch'
];

function failureOf(source) {
	const filename = source.startsWith('<') ? 'Test.svelte' : 'test.svelte.ts';
	try {
		transformScript(source, { filename });
	} catch (error) {
		return error;
	}
}

describe.each(Object.entries(MISUSE))('%s', (code, sources) => {
	test.each(sources)('%s', (marked) => {
		const before = marked.slice(0, marked.indexOf('§')).split('\n');
		const error = failureOf(marked.replace('§', ''));
		expect(error).toBeInstanceOf(OriginError);
		expect(error).toMatchObject({ code, line: before.length, column: before.at(-1).length + 1 });
	});
});

test('a message has the place, the remedy, the code and a frame', () => {
	expect(failureOf('\uFEFFlet a;\r\n\t$origin.crate(A);\r\n').message).toBe(
		[
			'test.svelte.ts:2:2 `$origin.crate` is not a macro. Did you mean `$origin.create`? (unknown_macro)',
			'1 | let a;',
			'2 |   $origin.crate(A);',
			'  |   ^',
			'3 |'
		].join('\n')
	);
});

test('the frame of a very long line shows the part at fault', () => {
	const { frame } = failureOf(`${'x;'.repeat(5000)}$origin.crate(A);${'y;'.repeat(5000)}`);
	const [text, caret] = frame.split('\n');
	expect(text.length).toBeLessThan(130);
	expect(text.slice(caret.indexOf('^'))).toMatch(/^\$origin\.crate/);
});

test('every error has a test', () => {
	expect([...Object.keys(MISUSE), ...ELSEWHERE].sort()).toEqual(Object.keys(errors).sort());
});

test('the manual lists exactly the codes that exist', () => {
	const page = fs.readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8');
	const listed = [...page.matchAll(/^\| `([a-z0-9]+(?:_[a-z0-9]+)+)`/gm)].map(([, code]) => code);
	expect(listed.sort()).toEqual(Object.keys({ ...errors, ...warnings }).sort());
});
