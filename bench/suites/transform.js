import fs from 'node:fs';
import { join } from 'node:path';
import { compileModule } from 'svelte/compiler';
import { interleave, median, printHeading, printRow, time } from '../lib/measure.js';
import { hasMacros } from '../lib/variants.js';

const filename = 'counter.svelte.js';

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
			const { code, map } = run();
			right &&= !!map.mappings && !code.includes('$origin(');
		}
		return right;
	};
}

async function measure(variants, rounds, ...workload) {
	const runs = [];
	for (const variant of variants) {
		runs.push({ name: variant.name, run: await workloadFor(variant, ...workload) });
	}
	return interleave(runs, ({ name, run }) => time(run, name), { rounds, warmup: rounds >> 1 });
}

export default async function transform(variants) {
	printHeading("Transform, against Svelte's compile of the twin (ms)");
	printRow('One origin, 50 times', await measure(variants, 41, 1, 50));
	printRow('The same, as TypeScript', await measure(variants, 41, 1, 50, 'counter.svelte.ts'));

	console.log(
		'\n| Transform of one large file (µs for each origin) | 100 origins | 1,000 | 10,000 |'
	);
	console.log('| --- | --- | --- | --- |');
	for (const variant of variants.filter(({ name }) => hasMacros(name))) {
		const cells = [];
		// The peer would take minutes over the largest.
		for (const copies of [100, 1000, ...(variant.name === 'peer' ? [] : [10_000])]) {
			const samples = await measure([variant], 5, copies, 1);
			cells.push(((median(samples[variant.name]) / copies) * 1000).toFixed(0));
		}
		console.log(`| ${variant.name} | ${cells[0]} | ${cells[1]} | ${cells[2] ?? ''} |`);
	}
}
