import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { blocksIn, read } from '../docs/pages.js';
import { checkout } from '../support/scratch.js';
import { everyKindOfDefinition } from './support/definitions.js';
import { tsconfig, TypedProject } from './support/project.js';

const project = TypedProject.create({
	'tsconfig.json': tsconfig({ noEmit: false, declaration: true, rootDir: 'src', outDir: 'out' }),
	'consumer/tsconfig.json': JSON.stringify({
		extends: '../tsconfig.json',
		compilerOptions: { noEmit: true, rootDir: '..', skipLibCheck: false },
		include: ['.'],
		exclude: []
	}),
	'src/getters.ts': everyKindOfDefinition,
	...Object.fromEntries(
		blocksIn(read('docs/types.md')).map(({ name, code }) => [`src/manual/${name}`, code])
	)
})
	.copy(join(import.meta.dirname, 'fixtures/globals'), 'src')
	.copy(join(import.meta.dirname, 'fixtures/copied'), 'copied')
	.copy(join(import.meta.dirname, 'fixtures/consumer'), 'consumer')
	.copy(join(checkout, 'dist/types.d.ts'), 'copied/types.d.ts')
	.copy(join(import.meta.dirname, '../library/fixtures/format-1'), 'released')
	.copy(join(import.meta.dirname, '../library/fixtures/format-1-classes'), 'released-classes')
	.copy(join(import.meta.dirname, '../library/fixtures/format-1-more-helpers'), 'released-later');
project.write({
	'src/released-later.svelte.ts': project
		.read('src/released.svelte.ts')
		.replaceAll('../released/', '../released-later/')
});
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
		expect(new Set(imported)).toEqual(new Set(['svelte-origin/globals', 'svelte/elements']));

		const consumed = project.node('node_modules/typescript-7/bin/tsc', '-p', 'consumer');
		expect(consumed).toMatchObject({ status: 0, stdout: '' });
	});
});

test.each([{ exactOptionalPropertyTypes: true }, { strictNullChecks: false }])(
	'a definition keeps its types with %o',
	(compilerOptions) => {
		const config = { extends: './tsconfig.json', compilerOptions, include: ['src/getters.ts'] };
		project.write({ 'options.json': JSON.stringify(config) });
		const result = project.node(
			'node_modules/typescript-7/bin/tsc',
			'-p',
			'options.json',
			'--noEmit'
		);
		expect(result).toMatchObject({ status: 0, stdout: '' });
	}
);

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

test.each(['new Knob().props.size', '$origin.create(Knob, { onturn: () => {} })'])(
	"the comment in a schema's type shows at %s",
	async (use) => {
		const code = `interface Props {
			/** From the type */
			size?: number;
			/** From the type */
			onturn?: () => void;
		}
		class Knob { props = $origin.props<Props>()({ size: 1, onturn: $origin.onchange('size') }) }
		${use}`;
		expect(await project.hover(code)).toBe('From the type');
	}
);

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
