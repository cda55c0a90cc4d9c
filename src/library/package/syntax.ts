// svelte-package passes over a syntax error in a script, and would replace good output with bad.
import { locate, formatDiagnostic, type SourceFile } from '../../compiler/diagnostic.js';
import { isComponent } from '../../compiler/detect.js';
import { errors } from '../../compiler/errors.js';
import { findScripts } from '../../compiler/index.js';
import type { Compiler, Toolchain } from '../../declarations/toolchain.js';
import { withoutByteOrderMark } from '../../files/text.js';

const LANGUAGES = [undefined, 'js', 'javascript', 'ts', 'typescript', 'module'];

/** The first syntax error in each script of a file. */
export function scriptErrors(ts: Compiler, file: SourceFile): string[] {
	const { filename, source } = file;
	const scripts = isComponent(filename)
		? findScripts(source).filter(({ attributes: { lang, type } }) =>
				LANGUAGES.some((known) => known === (lang ?? type))
			)
		: [{ start: 0, end: source.length }];

	return scripts.flatMap(({ start, end }) => {
		const name = filename.endsWith('js') ? 'script.js' : 'script.ts';
		const parsed = ts.createSourceFile(name, source.slice(start, end), {
			languageVersion: ts.ScriptTarget.Latest,
			jsDocParsingMode: ts.JSDocParsingMode.ParseNone
		});
		const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
		const host = { ...ts.createCompilerHost(options), getSourceFile: () => parsed };
		const [first] = ts.createProgram([name], options, host).getSyntacticDiagnostics(parsed);
		if (!first) return [];
		return describe(
			file,
			start + first.start,
			ts.flattenDiagnosticMessageText(first.messageText, ' ')
		);
	});
}

/** The error that svelte-package would meet in a component's markup, as it wrote the declaration. */
export function markupError({ svelte2tsx }: Toolchain, file: SourceFile): string | undefined {
	const source = withoutByteOrderMark(file.source);
	try {
		svelte2tsx(source, { filename: file.filename, mode: 'dts' });
	} catch (error) {
		const { message, position } = error as Error & { position?: number[] };
		return describe({ ...file, source }, position?.[0] ?? 0, message.split('\n')[0]!);
	}
}

const describe = (file: SourceFile, at: number, message: string) =>
	formatDiagnostic(locate(file, at, errors.syntax_error(message)));
