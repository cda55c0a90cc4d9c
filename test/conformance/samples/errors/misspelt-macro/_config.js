export default {
	error: [/main\.svelte\.ts:2/i, /crate/i, /\$origin\.create/i]
};
