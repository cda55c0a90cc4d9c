import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { hasMacros } from '../lib/variants.js';

const TARGET = 1250;

export default async function size(variants) {
	const bytes = {};
	for (const variant of variants) {
		const file = await variant.build('app.js', { minify: true });
		bytes[variant.name] = gzipSync(fs.readFileSync(file), { level: 9 }).length;
	}
	console.log(
		'\n| An app with one origin | Bytes, minified and gzipped | Added to tuned | Target |'
	);
	console.log('| --- | --- | --- | --- |');
	for (const [name, total] of Object.entries(bytes)) {
		const added = total - bytes.tuned;
		const target = name === 'ours' ? `${TARGET}: ${added > TARGET ? 'missed' : 'met'}` : '';
		console.log(`| ${name} | ${total} | ${hasMacros(name) ? added : ''} | ${target} |`);
	}
}
