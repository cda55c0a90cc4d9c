import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { everyKindOfDefinition } from './support/definitions.js';
import { tsconfig, TypedProject } from './support/project.js';

const project = TypedProject.create({
	'tsconfig.json': tsconfig({ noEmit: false, declaration: true, rootDir: 'src', outDir: 'out' }),
	'src/getters.ts': everyKindOfDefinition
})
	.copy(join(import.meta.dirname, 'fixtures/globals'), 'src')
	.copy(join(import.meta.dirname, '../library/fixtures/format-1'), 'released');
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

test("a required prop's comment shows", async () => {
	const code = `const Base = $origin({ props: $origin.props({
		/** In pixels */
		size: $origin.required<number>()
	}) });
	$origin.create(Base, { size: "" })`;
	expect(await project.hover(code)).toBe('In pixels');
});

describe('a hover lists public members and props', () => {
	const origins = `const Base = $origin({
		props: $origin.props({ name: $origin.required<string>() }),
		_secret: 1,
		$mark() {}
	});
	const Child = $origin([Base], { props: $origin.props({ size: 1 }), open: false });`;
	const instance =
		'{ props: { name: string; size: number; }; open: boolean; readonly $attachments: SvelteOriginAttachments; }';

	test.each([
		['$origin.component(Child)', instance],
		['Child({ name: "" })', instance],
		['null! as $origin.Of<typeof Child>', instance],
		['null! as $origin.Props<typeof Child>', '{ name: string; size?: number | undefined; }']
	])('of %s', async (value, type) => {
		const { signature } = await project.quickInfo(`${origins}\nconst value = ${value};\nvalue`);
		expect(signature).toBe(`const value: ${type}`);
	});
});
