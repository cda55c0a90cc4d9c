import { svelteOriginPreprocess } from 'svelte-origin/preprocess';

export default {
	preprocess: [svelteOriginPreprocess()]
};
