import { sveltekit } from '@sveltejs/kit/vite';
import { svelteOrigin } from 'svelte-origin/plugin';

export default {
	plugins: [svelteOrigin(), sveltekit()]
};
