// The differences from hand-written Svelte that the manual lists. `manual` is the sentence's start
// in docs/macros.md, and a test checks that it is there.

export const EXCUSES = [
	{
		name: 'binding undefined',
		manual: 'A parent may bind a variable that is `undefined`',
		applies: ({ crash }) => crash === 'props_invalid_value'
	}
];
