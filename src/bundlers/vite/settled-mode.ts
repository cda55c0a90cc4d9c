// A build settles Svelte's development mode, but Vite leaves `NODE_ENV` open in a server's code.
import { readFile } from 'node:fs/promises';
import type { Environment } from 'vite';
import { INLINED_RUNTIME } from '../../compiler/format.js';
import { NAME } from '../expander.js';

const MODE = 'process.env.NODE_ENV';

/** The paths that may be our runtime, or a library's copy of it. */
export const RUNTIME_COPIES = new RegExp(`^[^\\0]*/(?:dist/runtime\\.js|${INLINED_RUNTIME})$`);

/** The runtime's code with the build's mode in it. Any other code goes on reading the variable. */
export async function withSettledMode(
	file: string,
	environment: Environment | undefined
): Promise<string | undefined> {
	if (environment?.mode !== 'build' || !RUNTIME_COPIES.test(file)) return;
	const { keepProcessEnv, build, define, isProduction } = environment.config;
	// The mode of a library is for its user to settle.
	if (!keepProcessEnv || build.lib || define?.[MODE] !== undefined) return;
	const code = await readFile(file, 'utf8').catch(() => '');
	if (!code.includes(`[${NAME}]`)) return;
	return code.replaceAll(MODE, isProduction ? '"production"' : '"development"');
}
