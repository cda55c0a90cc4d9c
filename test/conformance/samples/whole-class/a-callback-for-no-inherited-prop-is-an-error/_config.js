export default {
	error: [/main\.svelte\.js:2/, /onchange_without_prop/]
};
