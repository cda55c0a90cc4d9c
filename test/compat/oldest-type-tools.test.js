import { expect, onTestFinished, test } from 'vitest';
import { addEveryKind, INCREMENTAL, kitApp, syncKit } from '../setup/support.js';
import { installPacked } from '../support/pack.js';
import { TypedProject } from '../types/support/project.js';

const MISSING_TSCONFIG = /^.*Cannot find base config file.*\n+(?: .*\n+)*/gm;

test('the oldest tools that read the Vite config need only the plugin', async () => {
	const installed = await installPacked({
		svelte: '5',
		vite: '7',
		typescript: '5.9',
		'@sveltejs/kit': '2.62.0',
		// This SvelteKit's tsconfig asks for them.
		'@types/node': '20',
		'@sveltejs/vite-plugin-svelte': '6.0.0',
		'svelte-check': '4.6.0'
	});
	onTestFinished(installed.remove);
	const app = addEveryKind(new TypedProject(installed.root)).write({
		// In this SvelteKit, `sync` does nothing without a Svelte config.
		...kitApp({ kit: '' }),
		'svelte.config.js': 'export default {};'
	});
	// In any fresh clone, Vite 7's esbuild warns of the tsconfig that this first run is to write.
	const { status, stderr } = syncKit(app);
	expect(status).toBe(0);
	expect(stderr.replace(MISSING_TSCONFIG, '')).toBe('');
	expect(app.wrongVerdicts()).toEqual([]);
	expect(app.wrongVerdicts(...INCREMENTAL)).toEqual([]);
});
