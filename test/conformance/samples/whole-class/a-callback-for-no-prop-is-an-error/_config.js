export default {
	error: [/main\.svelte\.js:2/, /opne/]
};
