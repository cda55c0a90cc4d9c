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
		testTimeout: 120_000,
		hookTimeout: 300_000
	}
});
