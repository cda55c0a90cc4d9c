export default {
	error: [/main\.svelte\.ts:2/i, /object literal/i]
};
