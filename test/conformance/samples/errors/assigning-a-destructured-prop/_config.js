export default {
	error: [/App\.svelte:6/i, /a\.props\.n/i]
};
