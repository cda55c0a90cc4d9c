// One syntax error in any output hides every type error in the project, so none may get through.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERBATIM, type Output } from './protocol.js';

/** What we use of `typescript/sync`. */
interface Api {
	transpileModule(
		text: string,
		options: { fileName: string; reportDiagnostics: true }
	): { diagnostics?: { pos: number; text: string }[] };
}

/** `at` is a position in the text that the output was made from. */
export class SyntaxFault extends Error {
	constructor(
		message: string,
		readonly at: number
	) {
		super(message);
	}
}

/** Given the folder of a TypeScript 7, gives a function that throws an output's first syntax error. */
export async function createSyntaxCheck(folder: string): Promise<(output: Output) => void> {
	const entry = createRequire(join(folder, 'package.json')).resolve('typescript/sync');
	const api: Api = new (await import(pathToFileURL(entry).href)).API({});
	return ({ text, extension, mappings }) => {
		const options = { fileName: `component${extension}`, reportDiagnostics: true } as const;
		const first = api.transpileModule(text, options).diagnostics?.[0];
		if (!first) return;
		const [at = 0, length = 0, from = 0, , kind] =
			mappings.findLast(([at]) => at <= first.pos) ?? [];
		const within = kind === VERBATIM ? Math.min(first.pos - at, length) : 0;
		throw new SyntaxFault(first.text, from + within);
	};
}
