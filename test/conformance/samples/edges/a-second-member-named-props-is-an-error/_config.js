export default {
	error: [/main\.svelte\.js:[23]/, /props/]
};
