export default {
	error: [/main\.svelte\.js:1/, /\$origin\.required/, /^(?![^]*is not a macro)/]
};
