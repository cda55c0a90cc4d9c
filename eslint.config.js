import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import origin from 'svelte-origin/eslint';
import ts from 'typescript-eslint';

export default defineConfig(
	globalIgnores([
		'**/dist',
		'**/.svelte-kit',
		'**/.scratch',
		// Generated, and broken on purpose.
		'test/{library,runtime}/fixtures/format-1*',
		'test/conformance/samples/errors/syntax-error'
	]),
	js.configs.recommended,
	ts.configs.recommended,
	svelte.configs.recommended,
	{ languageOptions: { globals: { ...globals.node, ...globals.browser } } },
	{
		files: ['**/*.svelte', '**/*.svelte.{js,ts}'],
		languageOptions: { parserOptions: { parser: ts.parser } }
	},
	{
		files: ['playground/src/**/*.{ts,svelte}'],
		// The preset's rules, without its parser, which would replace Svelte's.
		extends: [ts.configs.recommendedTypeCheckedOnly.filter(({ files, rules }) => rules && !files)],
		languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
		// Svelte's version of the rule lets `$props()` and `$derived` have `let`.
		rules: { 'prefer-const': 'off', 'svelte/prefer-const': 'error' }
	},
	{
		files: ['{test,bench}/**/*.svelte.ts'],
		// These programs try every spelling.
		rules: { 'prefer-const': 'off' }
	},
	{
		// These programs are written oddly on purpose, and often declare a thing only to compile it.
		files: ['test/conformance/samples/**'],
		ignores: ['**/_config.js'],
		languageOptions: { globals: { log: 'readonly' } },
		rules: {
			'@typescript-eslint/no-explicit-any': 'off',
			'@typescript-eslint/no-namespace': 'off',
			'@typescript-eslint/no-this-alias': 'off',
			'@typescript-eslint/no-unused-expressions': 'off',
			'@typescript-eslint/no-unused-vars': 'off',
			'no-dupe-class-members': 'off',
			'no-unexpected-multiline': 'off',
			'no-unused-private-class-members': 'off',
			'no-useless-assignment': 'off',
			'svelte/no-immutable-reactive-statements': 'off',
			'svelte/no-inspect': 'off',
			'svelte/no-useless-mustaches': 'off',
			'svelte/require-each-key': 'off'
		}
	},
	{
		// These declare a thing only to have its type checked.
		files: ['test/{setup,types}/fixtures/**', 'test/compat/fixtures/storybook/**'],
		rules: { '@typescript-eslint/no-unused-vars': 'off', 'svelte/prefer-svelte-reactivity': 'off' }
	},
	{ files: ['test/setup/fixtures/**'], languageOptions: { globals: { $$Generic: 'readonly' } } },
	{ files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
	{
		files: ['src/eslint.ts', 'src/lint/**'],
		rules: {
			'no-restricted-imports': [
				'error',
				{
					patterns: [
						{
							regex: '\\./compiler/(?!findings/index\\.js$)',
							message: 'The plugin asks the compiler through compiler/findings/index.js alone.'
						}
					]
				}
			]
		}
	},
	origin.configs.recommended,
	{
		// Some are wrong on purpose. For the samples, test/lint/programs.test.js says which.
		files: ['test/conformance/samples/**', 'test/**/fixtures/**'],
		rules: {
			'svelte-origin/compiler-errors': 'off',
			'svelte-origin/compiler-warnings': 'off',
			'svelte-origin/no-changed-live-prop': 'off',
			'svelte-origin/no-macro-in-plain-module': 'off',
			'svelte-origin/no-readonly-prop-write': 'off',
			'svelte-origin/no-throwing-prop-write': 'off',
			'svelte-origin/no-untyped-this': 'off'
		}
	}
);
