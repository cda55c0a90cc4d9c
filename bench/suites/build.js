import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { interleave, printHeading, printRow } from '../lib/measure.js';

const BUILD_ONCE = fileURLToPath(new URL('../lib/build-once.js', import.meta.url));

/** `size` components, each with a module of its own. Returns the entry. */
function writeApp({ root, write }, size) {
	const read = (name) => fs.readFileSync(join(root, name), 'utf8');
	const [component, module] = [read('Counter.svelte'), read('counter.svelte.js')];
	const ids = Array.from({ length: size }, (_, i) => i);
	for (const id of ids) {
		write({
			[`app/Item${id}.svelte`]: component.replace('./counter.', `./model${id}.`),
			[`app/model${id}.svelte.js`]: module
		});
	}
	const lines = ids.map((id) => `export { default as Item${id} } from './app/Item${id}.svelte';`);
	write({ [`app-${size}.js`]: lines.join('\n') });
	return `app-${size}.js`;
}

function buildOnce({ name, root }, entry, size) {
	const elapsed = Number(execFileSync(process.execPath, [BUILD_ONCE, name, root, entry]));
	const output = fs.readFileSync(join(root, `out-${entry}/index.mjs`), 'utf8');
	if (!output.includes(`Item${size - 1}`) || /\$origin[.(]/.test(output)) {
		throw new Error(`The ${name} build gave a wrong result`);
	}
	return elapsed;
}

export default async function build(variants) {
	printHeading('Whole Vite build (ms)');
	for (const [size, rounds] of [
		[500, 5],
		[5000, 3]
	]) {
		const [entry] = variants.map((variant) => writeApp(variant, size));
		const sample = (variant) => buildOnce(variant, entry, size);
		const label = `${size.toLocaleString('en')} components and as many origins`;
		printRow(label, await interleave(variants, sample, { rounds, warmup: 0 }));
	}
}
