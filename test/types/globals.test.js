import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { tsconfig, TypedProject } from './support/project.js';

const project = TypedProject.create({
	'tsconfig.json': tsconfig({ noEmit: false, declaration: true, rootDir: 'src', outDir: 'out' })
}).copy(join(import.meta.dirname, 'fixtures/globals'), 'src');
afterAll(() => project.remove());

describe.each(['typescript-5', 'typescript', 'typescript-7'])('with %s', (name) => {
	test('every type is exact, and an exported origin has a portable declaration', () => {
		const { status, stdout } = project.node(`node_modules/${name}/bin/tsc`);
		expect({ status, stdout }).toEqual({ status: 0, stdout: '' });

		const declarations = Object.entries(project.snapshot('out'))
			.filter(([file]) => file.endsWith('.svelte.d.ts'))
			.map(([, text]) => text)
			.join('');
		const imported = [...declarations.matchAll(/import\("(.*?)"\)/g)].map((match) => match[1]);
		expect(new Set(imported)).toEqual(new Set(['svelte-origin/globals']));
	});
});

test.each([
	['on an instance', '$origin.create(Base).props.size'],
	['in the props of create', '$origin.create(Base, { size: "" })'],
	['through this', '$origin([Base], { props: $origin.props({}), m() { this.props.size } })']
])("a prop's comment shows %s", async (_, use) => {
	const code = `const Base = $origin({ props: $origin.props({\n/** In pixels */\nsize: 1 }) });\n${use}`;
	expect(await project.hover(code)).toBe('In pixels');
});
