export default {
	error: [/main\.svelte\.js:2/, /second_props_member/]
};
