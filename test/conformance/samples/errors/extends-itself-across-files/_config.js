export default {
	error: [/(main|b)\.svelte\.ts:2/i, /circular_inheritance/i]
};
