import fs from 'node:fs';
import { gzipSync } from 'node:zlib';

const TARGET = 1250;

export default async function size(variants) {
	const bytes = {};
	for (const variant of variants) {
		const file = await variant.build('app.js', { minify: true });
		bytes[variant.name] = gzipSync(fs.readFileSync(file), { level: 9 }).length;
	}
	const added = (name) => (name in bytes ? bytes[name] - bytes.hand : '');
	const target = `${TARGET}${added('ours') > TARGET ? ', missed' : ''}`;
	console.log(
		'\n| Size (bytes, minified and gzipped) | Hand-written | Ours adds | Peer adds | Target |'
	);
	console.log('| --- | --- | --- | --- | --- |');
	console.log(
		`| An app with one origin | ${bytes.hand} | ${added('ours')} | ${added('peer')} | ${target} |`
	);
}
