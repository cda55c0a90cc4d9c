export default {
	error: [/main\.svelte\.ts:3/i, /\$origin\(\[/i]
};
