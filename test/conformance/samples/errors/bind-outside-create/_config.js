export default {
	error: [/main\.svelte\.ts:2/i, /\$origin\.create/i]
};
