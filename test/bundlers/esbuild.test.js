import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { context } from 'esbuild';
import sveltePlugin from 'esbuild-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { createProject } from './support/project.js';

let project;

beforeEach(() => {
	project = createProject();
	project.write({
		'c#/a.svelte.ts': 'export const A = $origin({ props: $origin.props({ first: 1 as number }) });',
		'c#/Box.svelte': `<script>import { A } from './a.svelte'; const a = $origin.component(A);</script>
			<p>{a.props.first}</p><style>p { order: 1 }</style>`
	});
});
afterEach(() => project.remove());

async function start(options, compiler = sveltePlugin(options), settings = {}) {
	const build = await context({
		absWorkingDir: project.root,
		entryPoints: ['c#/Box.svelte'],
		bundle: true,
		packages: 'external',
		format: 'esm',
		outdir: 'out',
		write: false,
		logLevel: 'silent',
		plugins: [svelteOrigin.esbuild(), compiler],
		...settings
	});
	onTestFinished(() => build.dispose());
	return async () => (await build.rebuild()).outputFiles.map(({ text }) => text);
}

test("honours the Svelte plugin's options, under the file's own name", async () => {
	const rebuild = await start({
		compilerOptions: { cssHash: ({ name }) => `in-${name}` },
		preprocess: { style: ({ content }) => ({ code: content.replace('1', '7') }) }
	});
	const [, css] = await rebuild();
	expect(css).toMatch(/p\.in-Box {\s+order: 7/);
});

test.each([
	[true, [1, 1, 2]],
	[false, [1, 2, 3]]
])(
	'with cache: %s, compiles as often as that says, and is never stale',
	async (cache, expected) => {
		const texts = [];
		const rebuild = await start({
			cache,
			preprocess: { markup: ({ content }) => void texts.push(content) }
		});
		const count = () => rebuild().then(() => texts.length);

		const counts = [await count(), await count()];
		project.edit('c#/a.svelte.ts', '1 as number', '$bindable(1)');
		expect([...counts, await count()]).toEqual(expected);
		expect(texts[0]).not.toContain('$bindable');
		expect(texts.at(-1)).toContain('$bindable');
	}
);

test('serves the new styles of a component that lost its macros', async () => {
	const rebuild = await start({});
	await rebuild();
	project.write({ 'c#/Box.svelte': '<p></p><style>p { order: 2 }</style>' });
	const [, css] = await rebuild();
	expect(css).toContain('order: 2');
});

test.each([
	['reads the file in another way', ({ path }) => readFile(path.split('?')[0], 'utf8')],
	['keeps the name that we lend the file', ({ path }) => (readFileSync(path), `'${path}'`)]
])('fails if the Svelte plugin %s', async (_, load) => {
	const setup = ({ onLoad }) =>
		onLoad({ filter: /\.svelte$/ }, async (args) => ({ contents: await load(args) }));
	const rebuild = await start({}, { name: 'esbuild-svelte', setup });
	await expect(rebuild()).rejects.toThrow('This version of esbuild-svelte did not take');
});

test("the author's text is not taken for a source map", async () => {
	const line = ['//#', 'sourceMappingURL=data:text/plain;base64,bm8gbWFw'].join(' ');
	project.edit('c#/Box.svelte', '</script>', `console.log(\`\n${line}\n\`);</script>`);
	const rebuild = await start({}, undefined, { sourcemap: true });
	expect((await rebuild()).join()).toContain(`console.log(\`\n${line}\n`);
});
