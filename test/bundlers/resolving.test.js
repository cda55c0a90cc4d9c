import { afterEach, beforeEach, expect, test } from 'vitest';
import { createProject, fixture } from './support/project.js';

let project;

beforeEach(() => {
	project = createProject(fixture('base'), fixture('counter'));
});
afterEach(() => project.remove());

async function expectWorking(bundler) {
	expect(await project.build(bundler)).toMatchObject({ errors: [], warnings: [] });
	for (const side of ['client', 'server']) {
		expect(await project.run(side)).toBe('given:3:6 parent=3');
	}
}

const REDIRECT = `{
	name: 'mobile',
	resolveId: (id) => (id === './origins' ? resolve('src/origins.mobile.js') : null)
}`;

test.each([
	['vite', 'vite.config.js', 'resolve: {', "resolve: { extensions: ['.mobile.js', '.js'],"],
	['rollup', 'rollup.config.js', 'plugins: [', `plugins: [${REDIRECT},`],
	['esbuild', 'esbuild.config.js', 'bundle:', "resolveExtensions: ['.mobile.js', '.js'], bundle:"],
	['webpack', 'webpack.config.cjs', 'extensions: [', "extensions: ['.mobile.js', "]
])('%s decides which file a relative import means', (bundler, ...edit) => {
	project.write({
		'src/origins.mobile.js': project.read('src/origins.js'),
		'src/origins.js': "export { Counter } from './desktop.svelte.js';",
		'src/desktop.svelte.js':
			'export const Counter = $origin({ props: $origin.props({ count: 0 }) });'
	});
	project.edit(...edit);
	return expectWorking(bundler);
});

test('Vite builds modules with an ending of their own, when Svelte compiles no other', () => {
	project.write({ 'src/counter.origin.js': project.read('src/counter.svelte.js') });
	project.edit('src/origins.js', '.svelte.', '.origin.');
	project.edit(
		'vite.config.js',
		'svelteOrigin(), svelte()',
		`svelteOrigin({ extensions: ['.origin.js'] }),
		svelte({ experimental: { compileModule: { infixes: ['.origin.'] } } })`
	);
	return expectWorking('vite');
});
