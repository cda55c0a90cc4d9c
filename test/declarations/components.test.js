import { join } from 'node:path';
import js from '@eslint/js';
import { ESLint } from 'eslint';
import svelte from 'eslint-plugin-svelte';
import { format } from 'prettier';
import ts from 'typescript-eslint';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectAsCheckedIn } from '../support/checked-in.js';
import { tsconfig, TypedProject } from '../types/support/project.js';

const project = TypedProject.create({
	// So that the generated files are checked too.
	'tsconfig.json': tsconfig({ skipLibCheck: false })
}).copy(join(import.meta.dirname, 'fixtures/varied'), 'src');

const generated = () =>
	Object.entries(project.snapshot('src'))
		.filter(([name]) => name.endsWith('.d.ts'))
		.map(([name]) => [`src/${name}`, project.read(`src/${name}`)]);

beforeAll(() => expect(project.cli('generate-dts')).toMatchObject({ status: 0, stderr: '' }));
afterAll(() => project.remove());

test('the declarations are as checked in', () => expectAsCheckedIn('varied', generated()));

test("the files pass a new app's ESLint and Prettier", async () => {
	const overrideConfig = [
		js.configs.recommended,
		...ts.configs.recommended,
		...svelte.configs.recommended
	];
	const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig });
	const styles = [{}, { useTabs: true, singleQuote: true, trailingComma: 'none', printWidth: 100 }];
	expect(generated().length).toBeGreaterThan(10);
	for (const [filepath, text] of generated()) {
		const [{ messages }] = await eslint.lintText(text, { filePath: filepath });
		expect(messages, filepath).toEqual([]);
		for (const style of styles) expect(await format(text, { ...style, filepath })).toBe(text);
	}
});

test('a parent sees the right props, bindings, generics and exports', () => {
	for (const [name, text] of generated())
		project.write({ [name]: text.replace('// @ts-nocheck', '') });
	expect(project.wrongVerdicts()).toEqual([]);
});

test.each([
	['Counter', 'label', 'Text shown beside the count'],
	['Several', 'label', 'Text shown beside the count'],
	['Rating', 'stars', 'How many are lit'],
	['Inline', 'level', 'From 0 to 1'],
	['classes/Either', 'level', 'How full it is']
])('%s keeps the comment of %s', async (name, prop, comment) => {
	const code = `import C from './${name}.svelte'; declare const p: Parameters<typeof C>[1]; p.${prop}`;
	expect(await project.hover(code)).toBe(comment);
});

test("a component's own comment is kept", async () => {
	expect(await project.hover(`import C from './Counter.svelte'; C`)).toBe('Counts clicks.');
});
