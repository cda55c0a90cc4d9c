import { expect, onTestFinished, test } from 'vitest';
import { addEveryKind, INCREMENTAL, kitApp, syncKit } from '../setup/support.js';
import { installPacked } from '../support/pack.js';
import { TypedProject } from '../types/support/project.js';

test('the oldest tools that read the Vite config need only the plugin', async () => {
	const installed = await installPacked({
		svelte: '5',
		vite: '7',
		typescript: '5.9',
		'@sveltejs/kit': '2.62.0',
		'@sveltejs/vite-plugin-svelte': '6.0.0',
		'svelte-check': '4.6.0'
	});
	onTestFinished(installed.remove);
	const app = addEveryKind(new TypedProject(installed.root)).write({
		// In this SvelteKit, `sync` does nothing without a Svelte config.
		...kitApp({ kit: '' }),
		'svelte.config.js': 'export default {};'
	});
	expect(syncKit(app)).toMatchObject({ status: 0, stderr: '' });
	expect(app.wrongVerdicts()).toEqual([]);
	expect(app.wrongVerdicts(...INCREMENTAL)).toEqual([]);
});
