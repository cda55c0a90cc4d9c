// npm run bench [suite...] [-- --no-peer]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { VERSION } from 'svelte/compiler';
import { createVariant, NAMES, PEER } from './lib/variants.js';

const SUITES = [
	'runtime',
	'browser',
	'item',
	'size',
	'library',
	'transform',
	'build',
	'app-build',
	'kit-build',
	'hot-update',
	'types',
	'mapper'
];

const { values, positionals } = parseArgs({
	allowPositionals: true,
	options: { 'no-peer': { type: 'boolean' } }
});
const unknown = positionals.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`No suite "${unknown}". Choose from ${SUITES.join(', ')}.`);

process.env.NODE_ENV = 'production';
console.log(`Node ${process.version}, Svelte ${VERSION}, ${cpus().length} × ${cpus()[0].model}`);
console.log(`Medians, ± half the interquartile range. The peer is ${PEER}.`);

const variants = new Map();
try {
	for (const suite of positionals.length ? positionals : SUITES) {
		const { default: run, COMPARED = NAMES } = await import(`./suites/${suite}.js`);
		const names = COMPARED.filter((name) => name !== 'peer' || !values['no-peer']);
		for (const name of names) {
			if (!variants.has(name)) variants.set(name, await createVariant(name));
		}
		await run(names.map((name) => variants.get(name)));
	}
} finally {
	for (const variant of variants.values()) variant.remove();
}
