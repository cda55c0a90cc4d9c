import { svelteOriginPreprocess } from 'svelte-origin/preprocess';

/** @type {import('@sveltejs/kit').Config} */
export default {
	// For svelte-check and the editor, which run no Vite plugin.
	preprocess: [svelteOriginPreprocess()]
};
