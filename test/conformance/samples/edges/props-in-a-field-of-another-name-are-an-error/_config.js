export default {
	error: [/props_in_other_field/, /settings/, /App\.svelte:1/]
};
