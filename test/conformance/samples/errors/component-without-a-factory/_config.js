export default {
	error: [/App\.svelte:2/i, /argument/i]
};
