// The generated app as two Vite projects, one with origins and one by hand.
import { createProject } from '../../test/bundlers/support/project.js';
import { appFiles } from './app.js';
import { cell, median } from './measure.js';

const config = (macros) => `import { svelte } from '@sveltejs/vite-plugin-svelte';
${macros ? "import { svelteOrigin } from 'svelte-origin/plugin';" : ''}
export default { plugins: [${macros ? 'svelteOrigin(), ' : ''}svelte()] };`;

function createTwin(name, options) {
	const macros = name === 'ours';
	const project = createProject();
	project.write({
		...appFiles({ ...options, macros }),
		'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script>',
		'svelte.config.js': 'export default {};',
		'vite.config.js': config(macros)
	});
	return { name, project };
}

/** Gives both projects to `measure`, and removes them afterwards. */
export async function withTwins(options, measure) {
	const twins = ['hand', 'ours'].map((name) => createTwin(name, options));
	try {
		return await measure(twins);
	} finally {
		for (const { project } of twins) await project.remove();
	}
}

export function printTwinHeading(title) {
	console.log(`\n| ${title} | By hand | Ours | Ours ÷ by hand |\n| --- | --- | --- | --- |`);
}

export function printTwinRow(label, { hand, ours }) {
	const ratio = (median(ours) / median(hand)).toFixed(2);
	console.log(`| ${label} | ${cell(hand)} | ${cell(ours)} | ${ratio} |`);
}
