import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.{js,ts}'],
		exclude: [
			'**/node_modules/**',
			'**/{samples,fixtures}/**',
			'test/browser/**',
			'test/compat/**'
		],
		// Built code runs as it would for a user, not through Vite.
		server: { deps: { external: [/\/dist\//, /\.mjs$/] } },
		testTimeout: 120_000,
		hookTimeout: 300_000
	}
});
