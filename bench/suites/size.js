import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { printLine, printNames } from '../lib/measure.js';

const SOURCES = ['counter.svelte.js', 'Counter.svelte'];

/** The same program, but it counts its clicks alone: no prop is bindable, and none is written. */
const withoutWrites = (source) =>
	source
		.replace('$bindable(0)', '0')
		.replace(/this\.(props\.)?count (\+?=)/g, 'this.clicks $2')
		.replace(/set count\(value\) \{[^}]*\},/, '');

/** Minified and gzipped. Every app has a `$props()` fallback, in a component with no origin. */
export async function bytesOf(variant, entry) {
	const file = await variant.build(entry, { minify: true });
	return gzipSync(fs.readFileSync(file), { level: 9 }).length;
}

async function bytesWithoutWrites(variant) {
	const read = (name) => fs.readFileSync(join(variant.root, name), 'utf8');
	const sources = SOURCES.map((name) => [name, read(name)]);
	variant.write(Object.fromEntries(sources.map(([name, source]) => [name, withoutWrites(source)])));
	const bytes = await bytesOf(variant, 'app.js');
	variant.write(Object.fromEntries(sources));
	return bytes;
}

const APPS = {
	'One origin, with no written prop': bytesWithoutWrites,
	'One origin, with a bindable prop': (variant) => bytesOf(variant, 'app.js'),
	'The list item, with context and `merge`': (variant) =>
		fs.existsSync(join(variant.root, 'item/Item.svelte')) && bytesOf(variant, 'item/app.js')
};

export const COMPARED = ['usual', 'literal', 'class', 'peer'];

export default async function size([usual, ...others]) {
	printNames([
		'An app (bytes, minified and gzipped)',
		'Usual',
		...others.map(({ name }) => `Added by ${name}`)
	]);
	for (const [label, measure] of Object.entries(APPS)) {
		const baseline = await measure(usual);
		const added = [];
		for (const variant of others) {
			const bytes = await measure(variant);
			added.push(bytes ? bytes - baseline : '');
		}
		printLine([label, baseline, ...added]);
	}
}
