export default {
	error: [/App\.svelte:3/i, /top.level/i]
};
