const WORD = /[\p{ID_Continue}$]+/uy;
const STRING = /"(?:[^"\\\n]|\\\r?[^])*"|'(?:[^'\\\n]|\\\r?[^])*'/y;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//y;
const BEFORE_REGEX = new Set(
	'await case delete else in instanceof of return throw typeof void yield'.split(' ')
);

export function matchAt(pattern: RegExp, source: string, index: number): string | undefined {
	pattern.lastIndex = index;
	return pattern.exec(source)?.[0];
}

/** The index after `text`, or the end of the source. */
export function after(source: string, text: string, from: number): number {
	const index = source.indexOf(text, from);
	return index < 0 ? source.length : index + text.length;
}

/** The index after the `}` that closes a markup expression, whose code starts at `from`. */
export function expressionEnd(source: string, from: number): number {
	const open = ['{'];
	// After a value, a slash divides. Anywhere else it starts a regular expression.
	let afterValue = false;
	let index = from;

	while (index < source.length && open.length) {
		const char = source[index]!;
		const pair = source.slice(index, index + 2);
		let token: string | undefined;

		if (open.at(-1) === '`') {
			if (char === '`') open.pop();
			else if (pair === '${') open.push('{');
			afterValue = char === '`';
			index += char === '\\' || pair === '${' ? 2 : 1;
		} else if (pair === '//' || pair === '/*') {
			index = after(source, pair === '//' ? '\n' : '*/', index + 2);
		} else if ((token = matchAt(WORD, source, index))) {
			afterValue =
				!BEFORE_REGEX.has(token) || (source[index - 1] === '.' && source[index - 2] !== '.');
			index += token.length;
		} else if (char === '"' || char === "'" || (char === '/' && !afterValue)) {
			token = matchAt(char === '/' ? REGEX : STRING, source, index);
			// An unclosed one is an error to Svelte; going on from the next line keeps this linear.
			index = token ? index + token.length : after(source, '\n', index);
			afterValue = true;
		} else if (pair === '++' || pair === '--') {
			index += 2;
		} else {
			if (char === '{' || char === '`') open.push(char);
			else if (char === '}') open.pop();
			// After a value, `!` is TypeScript's non-null mark.
			if (char !== '!' && char.trim()) afterValue = ')]}'.includes(char);
			index++;
		}
	}
	return Math.min(index, source.length);
}
