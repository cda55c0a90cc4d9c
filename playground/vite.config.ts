import { sveltekit } from '@sveltejs/kit/vite';
import { svelteOrigin } from 'svelte-origin/plugin';
import { defineConfig } from 'vite';
import { listings } from './listings/plugin.js';

export default defineConfig({
	// `listings` only serves the code that this gallery shows. An app needs just the other two.
	plugins: [svelteOrigin(), listings('src/lib/examples'), sveltekit({})]
});
