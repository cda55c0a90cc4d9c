import { createRequire } from 'node:module';
import { relative } from 'node:path';
import type picomatch from 'picomatch';
import { isSvelteModule } from '../compiler/detect.js';
import { isInstalled, isScript, toPosix, toPosixGlob, withUpperDrive } from '../files/paths.js';
import type { FilterPattern, SvelteOriginPluginOptions } from '../options.js';
import type { Target } from './expander.js';

/** Queries that ask for a file's text, its address or its styles, and not for its code. */
const NOT_CODE = /[?&](?:(?:raw|url|direct)(?:[&=]|$)|type=style(?:&|$))/;

/** A pattern for any name of a folder or file but `name`. It needs no lookaround. */
function anyNameBut(name: string): string {
	const differing = [...name].map(
		(letter, at) => `${name.slice(0, at)}(?:[^${letter}\\\\/][^\\\\/]*)?`
	);
	return `(?:${differing.join('|')}|${name}[^\\\\/]+)`;
}

/** The project's own scripts. With this as a filter, a bundler never calls us for a dependency's. */
const OWN_SCRIPT = `^(?:${anyNameBut('node_modules')}[\\\\/])*[^\\\\/]*\\.[cm]?[jt]sx?(?:\\?|$)`;

export function withoutQuery(id: string): string {
	const query = id.indexOf('?');
	return query === -1 ? id : id.slice(0, query);
}

/** Decides which modules to expand, and which to check for misplaced macros. */
export interface Selector {
	/** Matches at least the ids that `select` takes. Go and Rust run it, so it has no lookaround. */
	hint: RegExp;
	select(id: string): Target | undefined;
}

export function createSelector(options: SvelteOriginPluginOptions, root: () => string): Selector {
	const endings = ['.svelte', ...(options.extensions ?? [])];
	const escaped = endings.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
	const include = createMatcher(options.include, root);
	const exclude = createMatcher(options.exclude, root);

	return {
		hint: new RegExp([...escaped, OWN_SCRIPT].join('|')),
		select(id) {
			const filename = withoutQuery(id);
			if (id.startsWith('\0') || NOT_CODE.test(id.slice(filename.length))) return;
			const isComponent = !isScript(filename);
			const isPlain = !isSvelteModule(filename) && !endings.some((text) => filename.endsWith(text));
			if (isPlain && (isComponent || isInstalled(filename))) return;
			if (exclude?.(filename) || include?.(filename) === false) return;
			return { filename, isComponent, isPlain };
		}
	};
}

function createMatcher(option: FilterPattern | undefined, root: () => string) {
	const tests = [option ?? []].flat().map((pattern) => {
		// Unlike `test`, `search` ignores the position that a global expression remembers.
		if (typeof pattern !== 'string') return (file: string) => toPosix(file).search(pattern) !== -1;
		const compile: typeof picomatch = createRequire(import.meta.url)('picomatch');
		const matches = compile(toPosixGlob(pattern), { dot: true });
		return (file: string) =>
			[withUpperDrive(file), relative(root(), file)].some((path) => matches(toPosix(path)));
	});
	return tests.length ? (file: string) => tests.some((test) => test(file)) : undefined;
}
