export default {
	error: [/lamp\.ts:1/, /lamp\.svelte\.ts/]
};
