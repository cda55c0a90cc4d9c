import fs from 'node:fs';
import { join } from 'node:path';
import { compileModule } from 'svelte/compiler';
import { interleave, median, printHeading, printRow, time } from '../lib/measure.js';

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
	const source = moduleOf(variant, copies);
	const { transformScript } = variant.name === 'hand' ? {} : await variant.load('index.js');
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
	printHeading('Transform (ms)', "Svelte's compile of the twin");
	printRow('One origin, 50 times', await measure(variants, 21, 1, 50), 0.5);
	printRow('The same, as TypeScript', await measure(variants, 21, 1, 50, 'counter.svelte.ts'), 0.5);

	const macros = variants.filter(({ name }) => name !== 'hand');
	const [small, large] = [await measure(macros, 7, 100, 1), await measure(macros, 7, 1000, 1)];
	console.log('\n| Transform (ms) | 100 origins in a file | 1,000 | Growth |');
	console.log('| --- | --- | --- | --- |');
	for (const { name } of macros) {
		const [from, to] = [median(small[name]), median(large[name])];
		console.log(
			`| ${name} | ${from.toFixed(1)} | ${to.toFixed(1)} | ${(to / from).toFixed(1)} times |`
		);
	}
}
