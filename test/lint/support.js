import js from '@eslint/js';
import { ESLint } from 'eslint';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import svelteOrigin from 'svelte-origin/eslint';
import ts from 'typescript-eslint';
import { afterAll, expect } from 'vitest';
import { TypedProject } from '../types/support/project.js';

/** Svelte's parser and TypeScript's, with no rule that reports. */
export const PARSERS = [
	ts.configs.base,
	svelte.configs.base,
	{
		files: ['**/*.svelte', '**/*.svelte.{js,ts}'],
		languageOptions: { parserOptions: { parser: ts.parser } }
	},
	{ files: ['**/*.ts'] }
];

/** What `sv create` sets up, but for types. */
export const USUAL = [js.configs.recommended, ts.configs.recommended, PARSERS];

export const createESLint = (cwd, ...configs) =>
	new ESLint({
		cwd,
		overrideConfigFile: true,
		overrideConfig: defineConfig(configs, ...svelteOrigin.configs.recommended)
	});

/** A project with these files, which lints any text as if it were unsaved. */
export function createLinter(files, ...configs) {
	const project = TypedProject.create(files);
	afterAll(() => project.remove());
	const eslint = createESLint(project.root, ...configs);

	async function lint(name, text = files[name]) {
		const [{ messages }] = await eslint.lintText(text, { filePath: project.path(name) });
		return messages;
	}

	/** A line that must be reported ends with a comment that holds the `label` of its report. */
	async function expectMarked(name, text = files[name], label = ({ ruleId }) => ruleId) {
		const marked = text.split('\n').flatMap((line, index) => {
			const mark = /(?:\/\/|<!--) (\S+)(?: -->)?$/.exec(line)?.[1];
			return mark ? `${index + 1} ${mark}` : [];
		});
		const messages = await lint(name, text);
		const reported = messages.map((each) => `${each.line} ${label(each) ?? each.message}`);
		expect(reported, name).toEqual(marked);
		return messages;
	}

	return { project, lint, expectMarked };
}

export const byMessageId = ({ messageId }) => messageId;

/** The text that a report underlines. */
export const underlined = (text, { line, column, endColumn }) =>
	text.split('\n')[line - 1].slice(column - 1, endColumn - 1);
