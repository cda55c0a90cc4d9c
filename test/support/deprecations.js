// Svelte 5.63 warns of older syntax in every mode. Samples use it on purpose, since users still do.
// The compiler writes none of these. It does write `<svelte:component>`, so that is not listed.
const AUTHORS_SYNTAX = [
	'action',
	'await_block',
	'class_directive',
	'const_tag',
	'event_directive',
	'legacy_mode',
	'let_directive',
	'slot_attribute',
	'slot_element'
];

/** Whether the text of a warning says only that the sample's own syntax is deprecated. */
export const isAuthorsDeprecation = (text) =>
	AUTHORS_SYNTAX.some((name) => text.includes(`svelte.dev/e/${name}_deprecated`));
