// TypeScript itself says which defaults must be reported, and whether the suggestion cures them.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createLinter, PARSERS, underlined } from './support.js';

const { project, lint } = createLinter({}, PARSERS);

const CURED = {
	'this.props.name': '((): string => this.props.name)()',
	'$bindable(this.props.tone)': '$bindable(((): Tone => this.props.tone)())',
	'$derived(this.props.id * 2)': '$derived.by((): number => this.props.id * 2)',
	'$derived(this.props.id + 1)': '$derived.by((): number => this.props.id + 1)',
	'$derived(`#${this.props.id}`)': '$derived.by((): string => `#${this.props.id}`)',
	'$derived(!this.props.name)': '$derived.by((): boolean => !this.props.name)',
	'$derived(this.size > 9)': '$derived.by((): boolean => this.size > 9)',
	'$derived(String(this.shout()))': '$derived.by((): string => String(this.shout()))',
	'$derived({ id: this.props.id } as object)':
		'$derived.by((): object => ({ id: this.props.id } as object))',
	'$derived.by(() => this.props.name ? 1 : 2)':
		'$derived.by((): number => this.props.name ? 1 : 2)',
	'$derived.by(() => { return this.props.name.length; })':
		'$derived.by((): number => { return this.props.name.length; })'
};

const OTHERS = [
	'$derived(this.props.name ? 1 : null)',
	'$derived(this.props.x)',
	'$derived(this.shout())',
	'$derived(this.#loud)',
	'[this.props.name]',
	'$derived([1].map((n) => this.props.id + n))',
	'$derived.by(() => { const { props } = this; return props.name; })',
	'$derived.by(() => { const self = this; return self.props.name; })',
	'$derived.by(() => { const { name } = this.props; return name; })',
	// TypeScript can type these.
	'$derived.by((): string => this.props.name)',
	'$derived.by(() => { if (this.props.name) return 1; return 2; })',
	'$derived.by(() => { const name: string = this.props.name; return name; })',
	'$derived(this.whisper())',
	'$derived((this as any).props.name)',
	'this.shout',
	'() => this.props.name',
	'{ get: () => this.props.name }'
];

const classWith = (value, macro = '$origin.props') =>
	`void class { props = ${macro}({ name: '', id: $origin.required<number>(), tone: 'calm' as Tone, x: ${value} }); ` +
	'size = $derived(this.props.name.length); get #loud() { return this.props.name; } ' +
	'shout() { return this.props.name; } whisper(): string { return this.props.name; } };';

const TYPES = `export type Tone = 'calm' | 'loud'; interface Props { name?: string; id: number; tone?: Tone; x?: Tone }`;
const CURRIED = '$origin.props<Props>()';
const WRITTEN = [
	...[...Object.keys(CURED), ...OTHERS].map((value) => classWith(value)),
	classWith(`$derived(this.props.name ? 'calm' : 'loud')`, CURRIED)
];
const AFTER = [
	...Object.values(CURED).map((value) => classWith(value)),
	classWith(`$derived.by((): Required<Props>['x'] => this.props.name ? 'calm' : 'loud')`, CURRIED)
];
const TEXT = [...WRITTEN, ...AFTER, TYPES].join('\n');

test('a default is reported if, and only if, TypeScript fails on its class', async () => {
	const file = project.write({ 'src/a.svelte.ts': TEXT }).path('src/a.svelte.ts');
	const config = JSON.parse(project.read('tsconfig.json'));
	const { options } = ts.parseJsonConfigFileContent(config, ts.sys, project.root);
	const program = ts.createProgram([file], {
		...options,
		configFilePath: project.path('tsconfig.json')
	});
	const failing = program
		.getSemanticDiagnostics(program.getSourceFile(file))
		.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1);

	const reported = (await lint('src/a.svelte.ts', TEXT)).map(({ line }) => line);
	expect(reported).toEqual([...new Set(failing)].sort((a, b) => a - b));
	expect(reported.at(-1)).toBe(WRITTEN.length);
});

test.each([
	['src/a.svelte.ts', TEXT],
	['src/A.svelte', `<script lang="ts" module>${TEXT}</script>`]
])('a return type is suggested where the syntax shows it, in %s', async (name, text) => {
	const reports = await lint(name, text);
	const cured = reports.flatMap(({ suggestions = [], line }) =>
		suggestions.map(({ fix: { range, text: replacement } }) => {
			const after = text.slice(0, range[0]) + replacement + text.slice(range[1]);
			return after.split('\n')[line - 1].replace(/^<script.*?>/, '');
		})
	);
	expect(cured).toEqual(AFTER);
	expect(reports.filter(({ fix }) => fix)).toEqual([]);
});

test('the report is at the default, and names a cure that keeps its meaning', async () => {
	const values = ['this.props.name', '$derived([this.props.name])', '$derived(this.shout())'];
	const text = values.map((value) => classWith(value)).join('\n');
	const reports = await lint('src/a.svelte.ts', text);
	expect(reports.map((report) => underlined(text, report))).toEqual(values);
	expect(reports[0].message).toContain('`((): string => ...)()`');
	expect(reports[1].message).toContain('`$derived.by((): Type => ...)`');
	expect(reports[2].message).toContain('Give `shout` a type or a return type');
});
