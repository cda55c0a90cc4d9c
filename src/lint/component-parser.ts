// svelte-eslint-parser first parses a component's scripts to find the undeclared names that start
// with `$`. It declares each as a store's value, which for a macro hides the real type with `any`.
// This takes the macros out of that list.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Linter, Scope } from 'eslint';
import svelte from 'eslint-plugin-svelte';

interface Parser {
	parseForESLint(code: string, options: Linter.ParserOptions): Linter.ESLintParseResult;
}

/** The parser for scripts: itself, the name of its package, or one of those for each language. */
type Choice = Parser | string | { [language: string]: Choice };

const MACROS = ['$origin', '$attrs'];

const svelteParser = svelte.configs['flat/base'].find(
	({ languageOptions }) => languageOptions?.parser
)!.languageOptions!.parser as Parser;

export const componentParser: Linter.Parser = {
	...svelteParser,
	parseForESLint: (code: string, options: Linter.ParserOptions = {}) =>
		svelteParser.parseForESLint(code, {
			...options,
			...(options.parser && { parser: knowingMacros(options.parser) })
		})
};

const isParser = (choice: object): choice is Parser => 'parseForESLint' in choice;

function knowingMacros(choice: Choice): Choice {
	if (typeof choice === 'string') {
		const isTypeScript = choice.includes('typescript-eslint');
		return isTypeScript ? knowingMacros(createRequire(resolve('package.json'))(choice)) : choice;
	}
	if ('parse' in choice && !isParser(choice)) return choice;
	if (!isParser(choice)) {
		const entries = Object.entries(choice).map(([lang, each]) => [lang, knowingMacros(each)]);
		return Object.fromEntries(entries);
	}
	return {
		...choice,
		parseForESLint(code, options) {
			const result = choice.parseForESLint(code, options);
			if (result.scopeManager) forgetMacros(result.scopeManager);
			return result;
		}
	};
}

function forgetMacros({ globalScope, scopes }: Scope.ScopeManager): void {
	if (!globalScope) return;
	const topLevel = scopes.find(({ type }) => type === 'module');
	const macros = MACROS.filter((name) => !topLevel?.set.has(name.slice(1)));
	globalScope.through = globalScope.through.filter(
		({ identifier }) => !macros.includes(identifier.name)
	);
}
