// Freezes the built runtime, and the compiler's output for the conformance programs. After `npm run build`:
//   node test/runtime/freeze-release.js format-1-classes
// These fixtures stand for published libraries, and must not change.
import fs from 'node:fs';
import { join } from 'node:path';
import { preprocess } from 'svelte/compiler';
import { transformScript } from 'svelte-origin';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { checkout, scratch } from '../support/scratch.js';

const [name] = process.argv.slice(2);
const fixture = (ending) => join(import.meta.dirname, 'fixtures', name + ending);
if (!/^format-\d+[\w-]*$/.test(name)) throw new Error('Name the fixture, for example format-1.');
if (fs.existsSync(fixture('.js'))) throw new Error(`${name} exists, and is never rebuilt.`);

async function compile(source, filename) {
	if (/\.svelte\.[jt]s$/.test(filename)) return transformScript(source, { filename }).code;
	if (!filename.endsWith('.svelte')) return source;
	return (await preprocess(source, svelteOriginPreprocess(), { filename })).code;
}

// Only a bundler knows an alias.
const samples = (await loadSamples()).filter(({ error, alias }) => !error && !alias);
const project = scratch();
const programs = {};
try {
	writeSamples(project.root, samples);
	for (const { id, files } of samples) {
		for (const [file, content] of Object.entries(files)) {
			const code = await compile(String(content), join(project.root, id, file));
			if (code !== String(content)) (programs[id] ??= {})[file] = code;
		}
	}
} finally {
	project.remove();
}
fs.writeFileSync(fixture('-programs.json'), JSON.stringify(programs, null, '\t') + '\n');
fs.copyFileSync(join(checkout, 'dist/runtime.min.js'), fixture('.js'));
