import { createRequire } from 'node:module';
import { relative } from 'node:path';
import type picomatch from 'picomatch';
import { isSvelteModule } from '../compiler/detect.js';
import { toPosix } from '../files/paths.js';
import type { FilterPattern, SvelteOriginPluginOptions } from '../options.js';
import type { Target } from './expander.js';

/** Queries that ask for a file's text, its address or its styles, and not for its code. */
const NOT_CODE = /[?&](?:(?:raw|url|direct)(?:[&=]|$)|type=style(?:&|$))/;
const SCRIPT = /\.[cm]?[jt]sx?$/;

export function withoutQuery(id: string): string {
	const query = id.indexOf('?');
	return query === -1 ? id : id.slice(0, query);
}

/** Decides which modules to expand. */
export interface Selector {
	/** Matches at least the ids that `select` takes. Go and Rust run it, so it has no lookaround. */
	hint: RegExp;
	select(id: string): Target | undefined;
}

export function createSelector(options: SvelteOriginPluginOptions, root: () => string): Selector {
	const endings = ['.svelte', ...(options.extensions ?? [])];
	const include = createMatcher(options.include, root);
	const exclude = createMatcher(options.exclude, root);

	return {
		hint: new RegExp(endings.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')),
		select(id) {
			const filename = withoutQuery(id);
			if (id.startsWith('\0') || NOT_CODE.test(id.slice(filename.length))) return;
			if (!isSvelteModule(filename) && !endings.some((text) => filename.endsWith(text))) return;
			if (exclude?.(filename) || include?.(filename) === false) return;
			return { filename, isComponent: !SCRIPT.test(filename) };
		}
	};
}

function createMatcher(option: FilterPattern | undefined, root: () => string) {
	const tests = [option ?? []].flat().map((pattern) => {
		// Unlike `test`, `search` ignores the position that a global expression remembers.
		if (typeof pattern !== 'string') return (file: string) => toPosix(file).search(pattern) !== -1;
		const compile: typeof picomatch = createRequire(import.meta.url)('picomatch');
		const matches = compile(toPosix(pattern), { dot: true });
		return (file: string) => matches(toPosix(file)) || matches(toPosix(relative(root(), file)));
	});
	return tests.length ? (file: string) => tests.some((test) => test(file)) : undefined;
}
