export default {
	error: [/App\.svelte:4/i]
};
