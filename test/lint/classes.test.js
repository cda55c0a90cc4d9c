import { expect, test } from 'vitest';
import { byMessageId, createLinter, PARSERS, USUAL } from './support.js';

const FILES = {
	'src/lib/dial.svelte.ts': `
		export class Dial {
			props = $origin.props({ step: 1, level: $bindable(0), label: this.name() });
			double = $derived(this.props.level * 2);
			raise = () => (this.props.level += this.props.step);
			name() { return 'dial'; }
		}
		export class Free extends Dial { props = $origin.props([Dial], { step: $bindable(1) }); }
		export class Reset extends Dial { props = $origin.props([Dial], {}); reset() { this.props.step = 1; } }
		export class Fixed extends Dial { props = $origin.props([Dial], { level: 1 }); }
		export class Any { props = $origin.props({ step: 1 }); set(to) { Object.assign(this.props, to); } }
		export const Knob = $origin({ props: $origin.props({ step: 1, level: $bindable(0) }) });`,
	'src/lib/index.js': `
		import { Dial } from './dial.svelte.js';
		export * from './dial.svelte.js';
		export class Quiet extends Dial {}`
};
const { lint, expectMarked } = createLinter(FILES, PARSERS);
const usual = createLinter(FILES, USUAL);

const IMPORTS = `import { Any, Dial, Fixed, Free, Knob, Quiet, Reset } from '$lib';`;
const inModule = (code) => expectMarked('src/a.svelte.ts', IMPORTS + code, byMessageId);

test('a class has no report, with `this` in its fields and defaults', async () => {
	expect(await usual.lint('src/lib/dial.svelte.ts')).toEqual([]);
});

test('a write that must throw is an error, and one that may is a warning', async () => {
	const reports = await inModule(`
		let step = $state(1);
		const dial = $origin.create(Dial, { step: $origin.bind(step) }, 'argument');
		dial.props.level = 1;
		dial.props.step = 2; // throws
		$origin.create(Quiet, { ...rest }).props.step++; // throws
		$origin.create(Free).props.step++;
		new Dial().props.level++;
		new Dial().props.step++; // throws
		$origin.inject(Dial).props.level++;
		$origin.inject(Dial).props.step++; // mayThrow
		(many ? dial : $origin.inject(Dial)).props.step++; // mayThrow
		$origin.create(many ? Free : Dial).props.step++;
		$origin.create(many ? Knob : Dial).props.level++;`);
	expect(reports.map(({ severity }) => severity)).toEqual([2, 2, 2, 1, 1]);
	for (const { message } of reports) expect(message).toMatch(/throws.*\$bindable/);
});

test('a prop that the compiler sees assigned can be written from anywhere', () =>
	inModule(`
		class Own extends Quiet {
			props = $origin.props([Quiet], {});
			slow() { const { props } = this; props.step--; }
		}
		class Heir extends Reset { slow() { this.props.step--; } }
		for (const each of [new Own(), new Heir(), new Reset(), new Any()]) each.props.step = 2;
		$origin.create(Fixed).props.level = 2;
		$origin.inject(Reset).props.step = 2;
		$origin.create(Fixed).props.step = 2; // throws`));

test('a write in the component that the compiler does not see may throw', () =>
	expectMarked(
		'src/A.svelte',
		`<script>${IMPORTS}
			const seen = $origin.provide($origin.component(Dial)), unseen = $origin.component(Quiet);
			const { props } = seen;
			const slow = () => seen.props.step--;
			const slowAll = () => [seen].forEach((dial) => dial.props.step--);
			const other = () => [unseen].forEach((dial) => dial.props.step--); // mayThrow
		</script>`,
		byMessageId
	));

test('`bind:` is a write, which works in the component that feeds the instance', () =>
	expectMarked(
		'src/A.svelte',
		`<script>${IMPORTS} const dial = $origin.component(Dial), other = $origin.create(Dial);</script>
		<input bind:value={other.props.level} />
		<input bind:value={dial.props.step} />
		<input bind:value={other.props.step} /> <!-- throws -->`,
		byMessageId
	));

test('a subclass with no `props` field cannot make a prop writable', () =>
	expectMarked(
		'src/plain.js',
		`${IMPORTS}
		export class Resets extends Quiet {
			reset() {
				this.props.level = 0;
				this.props.step = 1; // throwsInSubclass
			}
			static reset() { this.props.step = 1; }
		}
		export class Other extends Unknown { reset() { this.props.step = 1; } }`,
		byMessageId
	));

test('a type tells the class, which the type checker does not hold to the rule', async () => {
	await expectMarked(
		'src/plain.ts',
		`import type { Dial, Free, Knob } from '$lib';
		export const slow = (dial: Dial | undefined) => (dial!.props.step = 0); // mayThrow
		export const slowAll = (all: Dial[]) => all.forEach((dial) => dial.props.step--); // mayThrow
		export const either = (dial: Dial | Free) => dial.props.step--;
		export const literal = (knob: Knob) => knob.props.step--;
		export class Part {
			#root: Dial;
			constructor(root: Dial, readonly other: Dial) { this.#root = root; }
			slow() {
				this.#root.props.level = 0;
				this.#root.props.step = 0; // mayThrow
				this.other.props.step = 0; // mayThrow
			}
		}`,
		byMessageId
	);
	await expectMarked(
		'src/A.svelte',
		`<script lang="ts">
			import { type Dial } from '$lib';
			interface Props { dial: Dial }
			let { dial }: Props = $props();
		</script>
		<input bind:value={dial.props.step} /> <!-- mayThrow -->`,
		byMessageId
	);
});

test("a live prop is the same trap, and the constructor's arguments are none", () =>
	usual.expectMarked(
		'src/a.svelte.ts',
		`import { Dial } from '$lib';
		export class Rack {
			props = $origin.props({ level: $bindable(0) });
			dials = $state([]);
			add(name: string) {
				this.dials.push($origin.create(Dial, { level: this.props.level }, name)); // svelte-origin/no-changed-live-prop
				this.props.level = 0;
				name = ''; // no-useless-assignment
			}
		}`
	));

test("the compiler's errors about classes show in place", async () => {
	await expectMarked(
		'src/a.svelte.ts',
		`${IMPORTS}
		export const Kid = $origin([Dial], {}); // svelte-origin/compiler-errors`
	);
	const text = 'class A { props = $origin.props({ a: 1 }); props = {}; }';
	expect(await lint('src/a.svelte.js', text)).toMatchObject([{ severity: 2 }]);
});
