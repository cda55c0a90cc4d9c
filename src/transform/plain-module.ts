import { basename } from 'node:path';
import { errors } from '../compiler/errors.js';
import { fail, OriginError, type SourceFile } from '../compiler/diagnostic.js';
import { findMacroCalls } from '../compiler/index.js';

/** Vue's `this.$attrs` is common, and not worth a parse. */
const MAY_CALL = /(?<![\w$])(?<![^.]\.)\$(?:origin|attrs)\b/;

/** Fails on a macro call in a module that Svelte does not compile, where it would throw when run. */
export function checkPlainModule(file: SourceFile): void {
	const macro = MAY_CALL.test(file.source) && firstMacro(file);
	if (!macro) return;
	fail(file, macro.call, errors.macro_in_plain_module(macro.spelling, svelteName(file.filename)));
}

function firstMacro(file: SourceFile) {
	try {
		return findMacroCalls(file)[0];
	} catch (error) {
		// It may be JSX or any other syntax, and its faults are not ours to report.
		if (!(error instanceof OriginError)) throw error;
	}
}

/** A test keeps its ending, by which it is found. */
const svelteName = (filename: string): string =>
	basename(filename).replace(/(\.test|\.spec)?\.[cm]?([jt]s)x?$/, '.svelte$1.$2');
