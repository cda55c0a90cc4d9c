import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tsconfig, TypedProject } from '../types/support/project.js';

const project = TypedProject.create({
	// So that the generated files are checked too.
	'tsconfig.json': tsconfig({ skipLibCheck: false })
}).copy(join(import.meta.dirname, 'fixtures/varied'), 'src');

beforeAll(() => expect(project.cli('generate-dts')).toMatchObject({ status: 0, stderr: '' }));
afterAll(() => project.remove());

test('a parent sees the right props, bindings, generics and exports', () => {
	expect(project.wrongVerdicts()).toEqual([]);
});

test.each([
	['Counter', 'label', 'Text shown beside the count'],
	['Several', 'label', 'Text shown beside the count'],
	['Rating', 'stars', 'How many are lit'],
	['Inline', 'level', 'From 0 to 1']
])('%s keeps the comment of %s', async (name, prop, comment) => {
	const code = `import C from './${name}.svelte'; declare const p: Parameters<typeof C>[1]; p.${prop}`;
	expect(await project.hover(code)).toBe(comment);
});

test("a component's own comment is kept", async () => {
	expect(await project.hover(`import C from './Counter.svelte'; C`)).toBe('Counts clicks.');
});
