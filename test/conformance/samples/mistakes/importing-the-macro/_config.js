export default {
	error: [/lamp\.svelte\.js:1/, /remove/]
};
