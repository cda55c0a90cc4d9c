/**
 * Whether this process is the language server or `svelte-check --watch`. Both keep what a
 * preprocessor says of a component until that component is edited, whatever other files it read.
 */
export function keepsResults([, program = '', ...flags] = process.argv): boolean {
	if (/svelte-language-server|svelteserver/.test(program)) return true;
	return program.includes('svelte-check') && flags.includes('--watch');
}
