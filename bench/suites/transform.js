import fs from 'node:fs';
import { join } from 'node:path';
import { compileModule } from 'svelte/compiler';
import { interleave, median, printHeading, printRow, time } from '../lib/measure.js';
import { hasMacros } from '../lib/variants.js';

const filename = 'counter.svelte.js';

const isCompiled = ({ code, map }) => !!map.mappings && !/\$origin[.(]/.test(code);

/** The variant's counter, `copies` times over under different names. */
function moduleOf({ root }, copies) {
	const source = fs.readFileSync(join(root, filename), 'utf8');
	return Array.from({ length: copies }, (_, i) =>
		source.replace(' Counter ', ` Counter${i} `)
	).join('');
}

/** For the hand-written module, Svelte's own compile. Both sides make a source map. */
async function workloadFor(variant, copies, repeats, name = filename) {
	const plain = moduleOf(variant, copies);
	// Svelte gets JavaScript either way. Without types in it, we would read a `.ts` file as that too.
	const typed = name !== filename && hasMacros(variant.name);
	const source = typed ? plain.replace(/^(\t\w+\(\)) \{/gm, '$1: void {') : plain;
	const { transformScript } = hasMacros(variant.name) ? await variant.load('index.js') : {};
	const run = () =>
		transformScript
			? transformScript(source, { filename: name })
			: compileModule(source, { filename }).js;
	return () => {
		let right = true;
		for (let i = 0; i < repeats; i++) {
			right = isCompiled(run()) && right;
		}
		return right;
	};
}

const SCHEMA = '$origin.props({ a: 1, b: $bindable({}) })';
const scriptFor = ({ name }) => `<script>
	const Form = ${name === 'class' ? `class { props = ${SCHEMA}; }` : `$origin({ props: ${SCHEMA} })`};
	const form = $origin.component(Form);
</script>
`;
const LINE = '<p onclick={() => form.props.b.x = 1}>{form.props.a}</p>\n';

/** Each line reads a prop and mutates one, which takes the scopes of the markup. */
async function componentWorkload(variant, lines) {
	const { transformScript } = await variant.load('index.js');
	const source = scriptFor(variant) + LINE.repeat(lines);
	return () => isCompiled(transformScript(source, { filename: 'Form.svelte' }));
}

/** The cost of each part must not grow with the file. */
async function printGrowth(variants, file, part, workloadOf) {
	console.log(
		`\n| Transform of one large ${file} (µs for each ${part}) | 100 ${part}s | 1,000 | 10,000 |`
	);
	console.log('| --- | --- | --- | --- |');
	for (const variant of variants.filter(({ name }) => hasMacros(name))) {
		const { name } = variant;
		const cells = [];
		// The peer would take minutes over the largest.
		for (const size of [100, 1000, ...(name === 'peer' ? [] : [10_000])]) {
			const samples = await timeAll([{ name, run: await workloadOf(variant, size) }], 5);
			cells.push(((median(samples[name]) / size) * 1000).toFixed(0));
		}
		console.log(`| ${name} | ${cells[0]} | ${cells[1]} | ${cells[2] ?? ''} |`);
	}
}

const timeAll = (runs, rounds) =>
	interleave(runs, ({ name, run }) => time(run, name), { rounds, warmup: rounds >> 1 });

async function measure(variants, rounds, ...workload) {
	const runs = [];
	for (const variant of variants) {
		runs.push({ name: variant.name, run: await workloadFor(variant, ...workload) });
	}
	return timeAll(runs, rounds);
}

export default async function transform(variants) {
	printHeading("Transform, against Svelte's compile of the twin (ms)");
	printRow('One origin, 50 times', await measure(variants, 41, 1, 50));
	printRow('The same, as TypeScript', await measure(variants, 41, 1, 50, 'counter.svelte.ts'));

	await printGrowth(variants, 'module', 'origin', (variant, size) => workloadFor(variant, size, 1));
	// The peer's `transformScript` refuses a whole component.
	const ours = variants.filter(({ name }) => name !== 'peer');
	await printGrowth(ours, 'component', 'line', componentWorkload);
}
