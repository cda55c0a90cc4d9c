import { withCodes } from '../compiler/errors.js';

export const problems = withCodes({
	macro_in_plain_module: (macro: string, name: string) => [
		`\`${macro}\` works only in a file that Svelte compiles, and this is a plain module.`,
		`Rename the file to \`${name}\`, or move the call to a file with such a name. ` +
			'If Svelte is set to compile this ending, add it to the `extensions` option.'
	]
});
