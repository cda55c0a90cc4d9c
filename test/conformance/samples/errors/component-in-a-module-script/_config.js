export default {
	error: [/App\.svelte:3/i, /\$origin\.create/i]
};
