// A Vite build settles whether the runtime's checks run, whatever NODE_ENV the server is started with.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { run } from '../support/pack.js';
import { checkout, copy, scratch } from '../support/scratch.js';

const MAIN = `import { render } from 'svelte/server';
	import App from './App.svelte';
	export * from '../released/index.js';
	console.log(render(App).body, process.env.NODE_ENV);`;

const APP = `<script>
		class Greeting { props = $origin.props({ name: $origin.required() }); }
		const greeting = $origin.create(Greeting, {});
	</script>
	Hello {greeting.props.name}`;

/** Builds a server that also holds a released library, with that library's copy of the runtime. */
async function buildServer({ mode = 'production', build = {} } = {}) {
	const { root, remove } = scratch({
		'src/main.js': MAIN,
		'src/App.svelte': APP,
		'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
			import { svelteOrigin } from 'svelte-origin/plugin';
			export default { plugins: [svelteOrigin(), svelte()], build: ${JSON.stringify(build)} };`,
		'.env': mode === 'development' ? 'NODE_ENV=development' : ''
	});
	onTestFinished(remove);
	copy(join(checkout, 'test/library/fixtures/format-1-classes'), join(root, 'released'));
	await run(root, 'vite', 'build', '--ssr', 'src/main.js');
	const code = readFileSync(join(root, 'dist/main.js'), 'utf8');
	expect(code).toContain('released/__svelte-origin-runtime.js');
	return { code, start: () => run(root, 'node', 'dist/main.js') };
}

test("a production server has no checks, and the app's own code still reads the variable", async () => {
	const { code, start } = await buildServer();
	expect(await start()).toEqual({ stdout: expect.stringMatching(/Hello.* undefined/), stderr: '' });
	expect(code).not.toContain('missing_prop');
});

test('a development build keeps them', async () => {
	const { start } = await buildServer({ mode: 'development' });
	expect((await start()).stderr).toContain('missing_prop');
});

test('a library leaves the mode to its user', async () => {
	const { code } = await buildServer({ build: { lib: { entry: 'src/main.js', formats: ['es'] } } });
	expect(code).toContain('missing_prop');
});
