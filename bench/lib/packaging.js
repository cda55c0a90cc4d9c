// svelte-origin-package on a library of origins, beside svelte-package on its hand-written twin.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST } from '../../test/library/support/library.js';
import { startWatch } from '../../test/library/support/watch.js';
import { scratch } from '../../test/support/scratch.js';
import { tsconfig } from '../../test/types/support/project.js';
import { APP_SIZE, appFiles, SPELLINGS } from './app.js';
import { cpuSeconds } from './cpu-time.js';
import { interleave, time } from './measure.js';
import { printTwinHeading, printTwinRow } from './twin-apps.js';

const MODEL = 'src/lib/model0.svelte.ts';

export function createLibrary(name) {
	const sources = Object.entries(appFiles({ spelling: name })).filter(([path]) =>
		path.startsWith('src/lib/')
	);
	const exports = Array.from(
		{ length: APP_SIZE },
		(_, id) => `export { default as Item${id} } from './Item${id}.svelte';\n`
	);
	const project = scratch({
		...Object.fromEntries(sources),
		'src/lib/index.ts': exports.join(''),
		'package.json': JSON.stringify(MANIFEST),
		'svelte.config.js': 'export default {};',
		'tsconfig.json': tsconfig({ types: ['svelte'] })
	});
	const script =
		name === 'usual' ? '@sveltejs/package/svelte-package.js' : 'svelte-origin/dist/package-cli.js';
	return { name, project, script: `node_modules/${script}` };
}

const read = ({ root }, name) => readFileSync(join(root, name), 'utf8');

async function timeBuilds(libraries) {
	const cpu = Object.fromEntries(SPELLINGS.map((name) => [name, []]));
	const build = ({ name, project, script }) =>
		time(() => {
			cpu[name].push(cpuSeconds(project, `rm -rf dist && node ${script}`) * 1000);
			return read(project, 'dist/model0.svelte.d.ts').includes('step: number');
		}, name);
	printTwinRow('Whole build', await interleave(libraries, build, { rounds: 5, warmup: 0 }));
	printTwinRow('Whole build, CPU time', cpu);
}

/** From saving a model with one more method to the end of the build that declares it. */
async function timeEdits(libraries) {
	const watches = new Map();
	let edits = 0;
	const edit = ({ name, project }) =>
		time(async () => {
			const method = `added${edits++}`;
			const comma = name === 'literal' ? ',' : '';
			const edited = read(project, MODEL).replace('\tundo(', `\t${method}() {}${comma}\n$&`);
			project.write({ [MODEL]: edited });
			await watches.get(name).nextBuild();
			return read(project, 'dist/model0.svelte.d.ts').includes(method);
		}, name);
	try {
		for (const { name, project, script } of libraries) {
			watches.set(name, startWatch(project.root, 'node', script, '--watch'));
			await watches.get(name).nextBuild();
			// svelte-package says that it is watching before it is.
			await new Promise((ready) => setTimeout(ready, 2000));
		}
		printTwinRow('An edit', await interleave(libraries, edit, { rounds: 5, warmup: 1 }));
	} finally {
		for (const watch of watches.values()) await watch.stop();
	}
}

export async function timePackaging() {
	const libraries = SPELLINGS.map(createLibrary);
	try {
		printTwinHeading(`Packaging ${APP_SIZE} components, ms`);
		await timeBuilds(libraries);
		await timeEdits(libraries);
	} finally {
		for (const { project } of libraries) project.remove();
	}
}
