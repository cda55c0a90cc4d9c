import js from '@eslint/js';
import { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import svelteOrigin from 'svelte-origin/eslint';
import ts from 'typescript-eslint';
import { afterAll, expect, test } from 'vitest';
import { tsconfig, TypedProject } from '../types/support/project.js';

const NEEDLESS = '@typescript-eslint/no-unnecessary-type-assertion';

// A line that must be reported ends with the name of the rule.
const TYPED = {
	'src/dial.svelte.ts': `export const Dial = $origin({
		props: $origin.props({
			value: $bindable(0),
			day: $bindable(undefined as Date | undefined),
			name: $origin.required<string>(),
			onturn: undefined as ((value: number) => void) | undefined
		}),
		turns: $state(0),
		get double() { return $derived(this.props.value * 2); },
		turn() { this.turns++; this.props.onturn?.(++this.props.value); },
		async save() { await Promise.resolve(this.props.day?.getTime()); },
		$focus(element: HTMLElement) { element.focus(); }
	}, function () { return () => this.turn(); });

	export const Fine = $origin([Dial], { turn() { this.super.turn(); } });

	export function make() {
		let value = $state(0);
		let unset: Date | undefined;
		let read = $state('a'); // prefer-const
		const box = $state({ value: 1 });
		let holder = box; // prefer-const
		$origin.create(Dial, { name: read, value: $origin.bind(holder.value) });
		return $origin.create(Dial, { name: '', value: $origin.bind(value), day: $origin.bind(unset as Date) });
	}`,
	'src/Knob.svelte': `<script lang="ts">
		import { Dial, Fine } from './dial.svelte.js';

		const dial = $origin.provide($origin.component(Dial));
		const { turn } = $attrs.origin(Fine);
		const rest = $origin.for('button');
		let value = $state(0);
		let inMarkup = $state(0);
		let fixed = 1; // prefer-const
		const other = $origin.create(Dial, { name: '', value: $origin.bind(value) });
		dial.save(); // @typescript-eslint/no-floating-promises
	</script>

	<button {...$origin.merge(rest, { onclick: dial.turn }, dial.$attachments)} onblur={turn}>
		{dial.double.toFixed(fixed)} {other.props.value.toFixed()}
		{$origin.create(Dial, { name: '', value: $origin.bind(inMarkup) }).double}
	</button>`,
	'src/casts.svelte.ts': `type Tone = 'calm' | 'loud';
	declare function play(tone: Tone): Tone;
	export const schema = $origin.props({
		tone: 'calm' as Tone,
		size: $bindable(0 as number | string),
		onpick: (() => {}) as (tone: Tone) => void,
		nested: { tones: [<Tone>'calm'], more: {} as { tone?: Tone } },
		computed: $derived.by(() => { return Math.random() ? ('calm' as Tone) : null; }),
		frozen: Object.freeze({ tone: 'calm' as Tone }),
		onplay: () => { play('calm' as Tone); } // ${NEEDLESS}
	});
	export class Bell { props = $origin.props({ tone: 'calm' as Tone }); }
	export const Alert = $origin({
		attrs: $attrs({ tone: 'calm' as Tone }),
		first: 'calm' as Tone,
		last: $state('calm' as Tone),
		play() { return play('calm' as Tone); } // ${NEEDLESS}
	});
	play('calm' as Tone); // ${NEEDLESS}`,
	'src/Casts.svelte': `<script lang="ts">
		type Tone = 'calm' | 'loud';
		const { props } = $origin.component($origin({ props: $origin.props({ tone: 'calm' as Tone }) }));
	</script>
	<p {...$origin.merge({ title: 'calm' as Tone })}>{props.tone}</p>`,
	'src/fold.svelte.ts': `type Tone = 'calm' | 'loud';
	interface FoldProps { open?: boolean; tone?: Tone; label: string; onOpenChange?: (open: boolean) => void }
	class Toggle { constructor(readonly options: { value: () => boolean }) {} }
	export class Theme { dark = $state(false); }
	export class Fold {
		props = $origin.props<FoldProps>()({
			open: $bindable(false),
			tone: 'calm',
			label: $origin.required(),
			onOpenChange: $origin.onchange('open')
		});
		theme = $origin.inject(Theme);
		toggle() { this.props.open = !this.props.open; this.props.tone = 'loud'; }
	}
	export class Switch extends Toggle {
		props = $origin.props({ on: false, tone: 'calm' as Tone, onchange: $origin.onchange('on') });
		constructor() { super({ value: () => this.props.on }); }
	}
	export const Listed = $origin({ props: $origin.props<FoldProps>()({ tone: 'calm' as Tone }) });
	export function watch() {
		const fold = $origin.create(Fold, { label: '', onOpenChange: (open) => open.valueOf() });
		fold.props.tone = 'calm';
		return [fold, $origin.create(Theme), $origin.create(Switch, { onchange: (on) => !on })];
	}`,
	'src/Fold.svelte': `<script lang="ts">
		import { Fold, Switch, Theme } from './fold.svelte.js';
		const theme = $origin.provide($origin.component(Theme));
		const fold = $origin.component(Fold);
		const toggle = $origin.component(Switch);
	</script>
	<input type="checkbox" bind:checked={toggle.props.on} class:dark={theme.dark} />
	<!-- svelte-ignore a11y_autofocus -->
	<input autofocus bind:value={fold.props.label} onblur={() => fold.toggle()} />
	<!-- svelte-ignore a11y_autofocus --> <!-- svelte/no-unused-svelte-ignore -->
	<p></p>`,
	'src/Taken.svelte': `<script lang="ts">
		import { Bell } from './casts.svelte.js';
		const { id }: { id: string; tone?: 'calm'; spare?: string } = $props(); // svelte/no-unused-props
		const bell = $origin.component(Bell);
	</script>
	<p {id}>{bell.props.tone}</p>`,
	'src/Rest.svelte': `<script lang="ts">
		const { id }: { id: string; title?: string } = $props();
		const rest = $origin.for('p');
	</script>
	<p {id} {...rest}></p>`,
	'src/faulty.svelte.ts': `$origin.props({ size: 0 as number | string, ...{} }); // svelte-origin/compiler-errors`,
	'src/Store.svelte': `<script lang="ts">
		import { readable } from 'svelte/store';

		const origin = readable({ save: () => Promise.resolve() });
		$origin.save(); // @typescript-eslint/no-floating-promises
	</script>`
};

const UNTYPED = {
	'plain/Lamp.svelte': `<script>
		let on = $state(false);
		let off = $state(true); // prefer-const
		const lamp = $origin.create($origin({ props: $attrs({ on: $bindable(off) }) }), { on: $origin.bind(on) });
		missing(); // no-undef
	</script>
	{lamp.props.on}`
};

const project = TypedProject.create({ 'tsconfig.json': tsconfig(), ...TYPED, ...UNTYPED });
project.link('typescript');
afterAll(() => project.remove());

async function expectReports(files, ...configs) {
	const eslint = new ESLint({
		cwd: project.root,
		overrideConfigFile: true,
		overrideConfig: defineConfig(
			js.configs.recommended,
			configs,
			...svelteOrigin.configs.recommended
		)
	});
	for (const [name, text] of Object.entries(files)) {
		const [{ messages }] = await eslint.lintFiles(name);
		const marked = text.split('\n').flatMap((line, index) => {
			const rule = /(?:\/\/|<!--) (\S+)(?: -->)?$/.exec(line)?.[1];
			return rule ? `${index + 1} ${rule}` : [];
		});
		const reported = messages.map(({ line, ruleId, message }) => `${line} ${ruleId ?? message}`);
		expect(reported, name).toEqual(marked);
	}
}

test.each([
	['a parser', ts.parser],
	['a parser for each language', { ts: ts.parser }],
	['the name of a parser', '@typescript-eslint/parser']
])('the type-checked preset makes only true reports, given %s', (_, parser) => {
	const options = {
		projectService: true,
		tsconfigRootDir: project.root,
		extraFileExtensions: ['.svelte']
	};
	return expectReports(TYPED, ts.configs.recommendedTypeChecked, svelte.configs.recommended, {
		files: ['**/*.svelte', '**/*.svelte.ts'],
		languageOptions: { parserOptions: { ...options, parser } },
		rules: { 'prefer-const': 'error' }
	});
});

test('it needs no TypeScript parser', () =>
	expectReports(UNTYPED, svelte.configs.recommended, { rules: { 'prefer-const': 'error' } }));
