import { defineConfig } from 'vitest/config';

const FILES = '**/*.test.{js,ts}';
const NOT_HERE = ['**/node_modules/**', '**/{samples,fixtures}/**', 'test/{browser,compat}/**'];

// These drive bundlers and type checkers, which takes most of the time.
const TOOLS = [
	`test/{bundlers,declarations,lint,setup,sveltekit,types}/${FILES}`,
	'test/docs/tutorials.test.js',
	'test/library/!(programs|runtime-copy).test.js'
];

const project = (name, include, exclude = []) => ({
	test: {
		name,
		include,
		exclude: [...NOT_HERE, ...exclude],
		// Built code runs as it would for a user, not through Vite.
		server: { deps: { external: [/\/dist\//, /\.mjs$/] } },
		// For test/range/modules.js.
		execArgv: ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'],
		testTimeout: 120_000,
		hookTimeout: 300_000
	}
});

export default defineConfig({
	test: {
		// By default one core is left idle, which on two cores is half.
		maxWorkers: '100%',
		projects: [project('core', [`test/${FILES}`], TOOLS), project('tools', TOOLS)]
	}
});
