import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';

export default {
	plugins: [svelteOrigin(), svelte()],
	resolve: { alias: { $lib: resolve('src/lib') } },
	build: { sourcemap: true }
};
