// A complete example is a code block whose first line is a comment with a Svelte file's name.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { compile, compileModule } from 'svelte/compiler';
import { transformScript } from 'svelte-origin';
import { afterAll, expect, test } from 'vitest';
import { checkout, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';
import { blocksIn, PAGES, read, TUTORIALS } from './pages.js';

const isComplete = ({ name }) => /^[\w-]+\.svelte(\.[jt]s)?$/.test(name ?? '');

const examplesOf = (page) =>
	blocksIn(read(page))
		.filter(isComplete)
		.map(({ name, code }) => [name, code]);

const project = scratch();
afterAll(project.remove);

// The tests below are made from what is found, so a page that is misread would pass them all.
test.each(PAGES)('every code block in %s is found', (page) => {
	expect(blocksIn(read(page))).toHaveLength(read(page).match(/^```\w/gm)?.length ?? 0);
});

test('the manual has examples of both kinds', () => {
	for (const page of TUTORIALS) expect(examplesOf(page), page).not.toEqual([]);
	expect(excerpts.filter(({ page }) => page === 'docs/macros.md')).not.toEqual([]);
});

test.each(PAGES.filter((page) => !TUTORIALS.includes(page) && examplesOf(page).length))(
	'the examples in %s build without a warning, and render',
	async (page) => {
		const examples = examplesOf(page);
		const loaders = examples.map(([name]) => `'${name}': await import('./${name}')`);
		project.write({
			...Object.fromEntries(examples.map(([name, code]) => [`${page}/${name}`, code])),
			[`${page}/index.js`]: `export { render } from 'svelte/server'; export const files = { ${loaders} };`
		});
		const client = await viteBuild(project.root, `${page}/index.js`, { development: true });
		const server = await viteBuild(project.root, `${page}/index.js`, { side: 'server' });
		expect([...client.warnings, ...server.warnings]).toEqual([]);

		const { render, files } = await server.load();
		for (const [name, exports] of Object.entries(files)) {
			if (name.endsWith('.svelte')) expect(render(exports.default).body, name).toMatch(/<\w/);
			else expect(Object.keys(exports), name).not.toEqual([]);
		}
	}
);

/** Compiles a block that shows only a part of a file, and may use names that it does not declare. */
function compileExcerpt({ language, code }) {
	const isScript = language !== 'svelte' && /\$origin\.(component|for)\b|\$props\(/.test(code);
	const isComponent = language === 'svelte' || isScript;
	const source = isScript ? `<script lang="ts">${code}</script>` : code;
	const filename = isComponent ? 'Excerpt.svelte' : 'excerpt.svelte.ts';
	const expanded = transformScript(source, { filename }).code;
	if (isComponent) compile(expanded, {});
	else compileModule(transformSync(expanded, { loader: 'ts' }).code, {});
}

// Other pages' scripts are configs and the like, which their own tests cover.
const excerpts = PAGES.flatMap((page) =>
	blocksIn(read(page))
		.filter(({ name }) => !name)
		.filter(({ language }) =>
			(page === 'docs/macros.md' ? /^(svelte|js|ts)$/ : /^svelte$/).test(language)
		)
		.map((block, index) => ({ ...block, page, number: index + 1 }))
);

// An excerpt that shows a mistake has a comment, `// error: <code>`.
test.each(excerpts)('excerpt $number in $page compiles, or fails as it says', (block) => {
	const code = /(?:\/\/|<!--) error: (\w+)/.exec(block.code)?.[1];
	const attempt = expect(() => compileExcerpt(block), block.code);
	if (code) attempt.toThrow(expect.objectContaining({ code }));
	else attempt.not.toThrow();
});

/** The anchor that GitHub gives a heading. */
const anchorOf = (heading) =>
	heading
		.toLowerCase()
		.replace(/^#+ |[^\w -]/g, '')
		.replaceAll(' ', '-');

test.each(PAGES)('every link in %s leads somewhere', (page) => {
	for (const [, path, anchor] of read(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)) {
		const target = path ? join(dirname(page), path) : page;
		expect(fs.existsSync(join(checkout, target)), target).toBe(true);
		if (!anchor) continue;
		const headings = read(target).match(/^#+ .*/gm);
		expect(headings.map(anchorOf)).toContain(anchor);
	}
});
