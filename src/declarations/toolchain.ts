import type { svelte2tsx } from 'svelte2tsx';
import type TypeScript from 'typescript';

export type Compiler = typeof TypeScript;

export interface Toolchain {
	ts: Compiler;
	svelte2tsx: typeof svelte2tsx;
}

const REMEDY = 'Install TypeScript 5 or 6, for example with `npm install --save-dev typescript@6`.';

/** Both packages are slow to load, and a project that wants no declarations may lack TypeScript. */
export async function loadToolchain(): Promise<Toolchain> {
	const ts = await import('typescript').then(
		(module): Partial<Compiler> => module.default ?? module,
		(cause) => {
			throw new Error(`Declarations need TypeScript, which could not be loaded. ${REMEDY}`, {
				cause
			});
		}
	);
	if (!hasCompilerApi(ts)) {
		throw new Error(
			`Declarations need TypeScript's JavaScript API, which version ${ts.version} lacks. ${REMEDY}`
		);
	}
	return { ts, svelte2tsx: (await import('svelte2tsx')).svelte2tsx };
}

const hasCompilerApi = (ts: Partial<Compiler>): ts is Compiler => 'createProgram' in ts;
