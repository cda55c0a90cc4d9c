import type { svelte2tsx } from 'svelte2tsx';
import type TypeScript from 'typescript';

export type Compiler = typeof TypeScript;

export interface Toolchain {
	ts: Compiler;
	svelte2tsx: typeof svelte2tsx;
}

const INSTALL = 'Install it with `npm install --save-dev typescript@6`.';

const SIDE_BY_SIDE =
	'Keep TypeScript 7, and install that API beside it: `npm install --save-dev ' +
	'typescript@npm:@typescript/typescript6@^6 @typescript/native@npm:typescript@^7`.';

/** Both packages are slow to load, and a project that wants no declarations may lack TypeScript. */
export async function loadToolchain(): Promise<Toolchain> {
	const ts = await import('typescript').then(
		(module): Partial<Compiler> => module.default ?? module,
		(cause) => {
			throw new Error(`Declarations need TypeScript, which could not be loaded. ${INSTALL}`, {
				cause
			});
		}
	);
	if (!hasCompilerApi(ts)) {
		throw new Error(
			`Declarations need TypeScript's JavaScript API, which version ${ts.version} lacks. ${SIDE_BY_SIDE}`
		);
	}
	return { ts, svelte2tsx: (await import('svelte2tsx')).svelte2tsx };
}

const hasCompilerApi = (ts: Partial<Compiler>): ts is Compiler => 'createProgram' in ts;
