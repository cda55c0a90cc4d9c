import { defineConfig } from 'vitest/config';

// These tests install from the registry, so `npm test` leaves them out.
export default defineConfig({
	test: {
		include: ['test/compat/*.test.js'],
		fileParallelism: false,
		testTimeout: 300_000,
		hookTimeout: 600_000
	}
});
