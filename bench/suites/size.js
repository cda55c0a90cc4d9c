import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { hasMacros } from '../lib/variants.js';

export default async function size(variants) {
	const bytes = {};
	for (const variant of variants) {
		const file = await variant.build('app.js', { minify: true });
		bytes[variant.name] = gzipSync(fs.readFileSync(file), { level: 9 }).length;
	}
	console.log('\n| An app with one origin | Bytes, minified and gzipped | Added to tuned |');
	console.log('| --- | --- | --- |');
	for (const [name, total] of Object.entries(bytes)) {
		console.log(`| ${name} | ${total} | ${hasMacros(name) ? total - bytes.tuned : ''} |`);
	}
}
