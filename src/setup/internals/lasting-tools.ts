// Which of the type tools this process is.

const isEditor = (program: string) => /svelte-language-server|svelteserver/.test(program);

/** svelte-check sets this when it runs TypeScript 7. */
const runsMappers = () => process.env.SVELTE_CONTENT_MAPPER_TYPESCRIPT !== undefined;

/**
 * Whether it keeps what a preprocessor says of a component until that component is edited, whatever
 * other files it read. On TypeScript 7 `--incremental` does too, and the mapper reports those
 * files' faults, so every run counts there.
 */
export function keepsResults([, program = '', ...flags] = process.argv): boolean {
	const keeps = flags.includes('--watch') || runsMappers();
	return isEditor(program) || (program.includes('svelte-check') && keeps);
}

/** Whether it may check components with a TypeScript that runs no content mapper. */
export function checksWithoutMapper([, program = ''] = process.argv): boolean {
	return isEditor(program) || (program.includes('svelte-check') && !runsMappers());
}
