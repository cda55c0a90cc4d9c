import type { Program, SourceFile } from 'typescript';
import { realPath } from './host.js';
import type { Compiler } from './toolchain.js';

/**
 * Keeps what was made from each file for as long as nothing that it can see has changed. Programs
 * share a parsed file just while its text and their settings stay the same.
 */
export class EmitCache<Result> {
	#entries = new Map<string, { inputs: SourceFile[]; result: Result }>();

	/** Gives a function that makes a file's result in this program, unless the last one still holds. */
	reader(ts: Compiler, program: Program, dependenciesOf: (file: string) => Set<string>) {
		const parsed = new Map(program.getSourceFiles().map((it) => [realPath(it.fileName), it]));
		const withDependencies = (file: string) => [file, ...dependenciesOf(file)];
		const global = [...parsed].filter(([, source]) => reachesAll(ts, source));
		const seenByAll = [...new Set(global.flatMap(([file]) => withDependencies(file)))];

		return (file: string, make: () => Result): Result => {
			const inputs = [...withDependencies(file), ...seenByAll].flatMap(
				(it) => parsed.get(it) ?? []
			);
			const known = this.#entries.get(file);
			const holds =
				known?.inputs.length === inputs.length &&
				known.inputs.every((input, index) => input === inputs[index]);
			const result = holds ? known.result : make();
			this.#entries.set(file, { inputs, result });
			return result;
		};
	}
}

/** Whether a file can change the types of those that do not import it. */
const reachesAll = (ts: Compiler, source: SourceFile) =>
	!ts.isExternalModule(source) ||
	source.statements.some(
		(node) =>
			ts.isNamespaceExportDeclaration(node) ||
			(ts.isModuleDeclaration(node) &&
				(ts.isStringLiteral(node.name) || node.flags & ts.NodeFlags.GlobalAugmentation))
	);
