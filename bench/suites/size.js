import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const SOURCES = ['counter.svelte.js', 'Counter.svelte'];

/** The same program, but it counts its clicks alone: no prop is bindable, and none is written. */
const withoutWrites = (source) =>
	source
		.replace('$bindable(0)', '0')
		.replace(/this\.(props\.)?count (\+?=)/g, 'this.clicks $2')
		.replace(/set count\(value\) \{[^}]*\},/, '');

async function bytesOf(variant, edit = (source) => source) {
	const read = (name) => fs.readFileSync(join(variant.root, name), 'utf8');
	const sources = SOURCES.map((name) => [name, read(name)]);
	variant.write(Object.fromEntries(sources.map(([name, source]) => [name, edit(source)])));
	const file = await variant.build('app.js', { minify: true });
	variant.write(Object.fromEntries(sources));
	return gzipSync(fs.readFileSync(file), { level: 9 }).length;
}

export default async function size(variants) {
	const bytes = {};
	for (const variant of variants.filter(({ name }) => name !== 'tuned')) {
		bytes[variant.name] = [await bytesOf(variant), await bytesOf(variant, withoutWrites)];
	}
	console.log(
		'\n| An app with one origin (bytes, minified and gzipped) | With a bindable prop | Added | With no written prop | Added |'
	);
	console.log('| --- | --- | --- | --- | --- |');
	for (const [name, totals] of Object.entries(bytes)) {
		const cells = totals.flatMap((total, index) => [total, total - bytes.usual[index] || '']);
		console.log(`| ${[name, ...cells].join(' | ')} |`);
	}
}
