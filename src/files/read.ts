import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync, type Stats } from 'node:fs';
import { fail } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';

/** Undefined for anything but a regular file, such as a bundler's virtual module. */
export function statFile(filename: string): Stats | undefined {
	try {
		const stats = statSync(filename, { throwIfNoEntry: false });
		return stats?.isFile() ? stats : undefined;
	} catch {
		return;
	}
}

/** The text of a file, with its byte-order mark. Fails if it is not UTF-8. */
export function readSource(filename: string): string | undefined {
	if (!statFile(filename)) return;
	const bytes = readFileSync(filename);
	const source = bytes.toString('utf8');
	// UTF-16 without a mark can pass for UTF-8, but for a zero beside each of its first letters.
	const zero = bytes.subarray(0, 2).indexOf(0);
	if (zero < 0 && isUtf8(bytes)) return source;
	const at = zero < 0 ? source.indexOf('\uFFFD') : 0;
	fail({ filename, source: source.replaceAll('\0', '') }, Math.max(at, 0), errors.not_utf8());
}

/** Reads a file only if it may be of interest, so that the encoding of any other does not matter. */
export function readIfMatches(file: string, ...hints: RegExp[]): string | undefined {
	return fileMatches(file, ...hints) ? readSource(file) : undefined;
}

/** Tests a file in any encoding for ASCII patterns. */
export function fileMatches(file: string, ...hints: RegExp[]): boolean {
	const bytes = readFileSync(file, 'latin1').replaceAll('\0', ''); // UTF-16 pads with zeros
	return hints.some((hint) => hint.test(bytes));
}

export function hasContent(file: string, text: string): boolean {
	const stats = statSync(file, { throwIfNoEntry: false });
	return stats?.isFile() === true && readFileSync(file).equals(Buffer.from(text));
}
