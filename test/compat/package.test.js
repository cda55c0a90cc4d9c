// This package as a user gets it, outside the checkout.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { installPacked } from '../support/pack.js';
import { checkout } from '../support/scratch.js';
import { PREPROCESSED, tsconfig, TypedProject } from '../types/support/project.js';

const TOOLS = { svelte: '5', vite: '8', typescript: '6', '@sveltejs/vite-plugin-svelte': '7' };

// new-app.test.js installs it from a Git address.
test(
	'installed from a tarball, it builds an app and its CLI runs',
	{ timeout: 600_000 },
	async () => {
		const installed = await installPacked(TOOLS);
		onTestFinished(installed.remove);
		const project = new TypedProject(installed.root)
			.copy(join(checkout, 'test/types/fixtures/probes'), 'src')
			.write({
				'tsconfig.json': tsconfig(),
				'svelte.config.js': PREPROCESSED,
				'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
				import { svelteOrigin } from 'svelte-origin';
				export default { plugins: [svelteOrigin(), svelte()] };`,
				'server.js': `import { render } from 'svelte/server';
				import Counter from './src/lib/Counter.svelte';
				console.log(render(Counter, { props: { count: 4 } }).body);`
			});

		await installed.run('vite', 'build', '--ssr', 'server.js');
		expect((await installed.run('node', 'dist/server.js')).stdout).toContain(
			'<button>x 8</button>'
		);
		expect((await installed.run('svelte-origin', '--version')).stdout.trim()).toBe(
			manifest.version
		);
		await installed.run('svelte-origin', 'generate-dts');
		expect(project.wrongVerdicts()).toEqual([]);
	}
);
