// Runs the bundles of one side.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { answer } from './tools/channel.js';

const [side] = process.argv.slice(2);
const results = new Map();

async function run(file, judge) {
	delete globalThis.main;
	await import(pathToFileURL(file));
	const result = await globalThis.main();
	return judge ? (await import(judge)).default(result, side) : result;
}

if (side === 'client') (await import('../../support/conformance-run.js')).installDom();

answer(({ judge }) => {
	const ending = existsSync(`dist/${side}/${side}.cjs`) ? 'cjs' : 'js';
	const entry = resolve(`dist/${side}/${side}.${ending}`);
	if (judge) return run(entry, judge);

	const code = readFileSync(entry, 'utf8');
	if (!results.has(code)) {
		// Node runs a path once, so each version gets its own.
		const copy = resolve(`dist/${side}/run-${results.size}.${ending}`);
		writeFileSync(copy, code);
		results.set(code, run(copy));
	}
	return results.get(code);
});
