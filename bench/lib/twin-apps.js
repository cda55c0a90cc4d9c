// The generated app as a Vite project in each spelling.
import { createProject } from '../../test/bundlers/support/project.js';
import { appFiles, SPELLINGS } from './app.js';
import { table } from './measure.js';

const config = (macros) => `import { svelte } from '@sveltejs/vite-plugin-svelte';
${macros ? "import { svelteOrigin } from 'svelte-origin/plugin';" : ''}
export default { plugins: [${macros ? 'svelteOrigin(), ' : ''}svelte()] };`;

function createTwin(name, options) {
	const project = createProject();
	project.write({
		...appFiles({ ...options, spelling: name }),
		'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script>',
		'svelte.config.js': 'export default {};',
		'vite.config.js': config(name !== 'usual')
	});
	return { name, project };
}

/** Gives the projects to `measure`, and removes them afterwards. */
export async function withTwins(options, measure) {
	const twins = SPELLINGS.map((name) => createTwin(name, options));
	try {
		return await measure(twins);
	} finally {
		for (const { project } of twins) await project.remove();
	}
}

export const { printHeading: printTwinHeading, printRow: printTwinRow } = table(SPELLINGS, [
	['literal', 'usual'],
	['class', 'usual']
]);
