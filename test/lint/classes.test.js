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
		export const Knob = $origin({ props: $origin.props({ step: 1, level: $bindable(0) }) });`,
	'src/lib/index.js': `
		import { Dial } from './dial.svelte.js';
		export * from './dial.svelte.js';
		export class Quiet extends Dial {}`
};
const { lint, expectMarked } = createLinter(FILES, PARSERS);
const usual = createLinter(FILES, USUAL);

const IMPORTS = `import { Dial, Free, Knob, Quiet } from '$lib';`;
const inModule = (code) => expectMarked('src/a.svelte.ts', IMPORTS + code, byMessageId);

test('a class has no report, with `this` in its fields and defaults', async () => {
	expect(await usual.lint('src/lib/dial.svelte.ts')).toEqual([]);
});

test('a bindable prop can be written from anywhere, and any other from nowhere', async () => {
	const [report] = await inModule(`
		let step = $state(1);
		const dial = $origin.create(Dial, { step: $origin.bind(step) }, 'argument');
		dial.props.level = 1;
		dial.props.step = 2; // throws
		$origin.create(Quiet, { ...rest }).props.step++; // throws
		$origin.create(Free).props.step++;
		new Dial().props.level++;
		new Dial().props.step++; // throws
		$origin.inject(Dial).props.level++;
		$origin.inject(Dial).props.step++; // throws
		$origin.create(many ? Free : Dial).props.step++;
		$origin.create(many ? Knob : Dial).props.level++;`);
	expect(report.severity).toBe(1);
	expect(report.message).toMatch(/throws.*\$bindable/);
});

test('`bind:` is a write', () =>
	expectMarked(
		'src/A.svelte',
		`<script>${IMPORTS} const dial = $origin.component(Dial), other = $origin.create(Dial);</script>
		<input bind:value={other.props.level} />
		<input bind:value={dial.props.step} /> <!-- throws -->`,
		byMessageId
	));

test('a subclass cannot write an inherited prop, in a file with no macro either', () =>
	expectMarked(
		'src/plain.js',
		`${IMPORTS}
		export class Resets extends Quiet {
			reset() {
				this.props.level = 0;
				this.props.step = 1; // throws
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
		export const slow = (dial: Dial | undefined) => (dial!.props.step = 0); // throws
		export const slowAll = (all: Dial[]) => all.forEach((dial) => dial.props.step--); // throws
		export const either = (dial: Dial | Free) => dial.props.step--;
		export const literal = (knob: Knob) => knob.props.step--;
		export class Part {
			#root: Dial;
			constructor(root: Dial, readonly other: Dial) { this.#root = root; }
			slow() {
				this.#root.props.level = 0;
				this.#root.props.step = 0; // throws
				this.other.props.step = 0; // throws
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
		<input bind:value={dial.props.step} /> <!-- throws -->`,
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
	const text = 'class A { props = $origin.props({ a: 1 }); f() { this.props.a = 2; } }';
	expect(await lint('src/a.svelte.ts', text)).toMatchObject([{ severity: 2 }]);
});
