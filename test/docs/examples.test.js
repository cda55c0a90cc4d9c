// A complete example is a code block whose first line is a comment with a Svelte file's name.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkout, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const pages = [
	'README.md',
	'LLM.md',
	...fs.readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`)
];
const read = (page) => fs.readFileSync(join(checkout, page), 'utf8');
const blocksOf = (page) => [...read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)];
const nameOf = (code) => /^(?:\/\/|<!--) ([\w-]+\.svelte(?:\.[jt]s)?)\b/.exec(code)?.[1];

const examplesOf = (page) =>
	blocksOf(page).flatMap(([, , code]) => (nameOf(code) ? [[nameOf(code), code]] : []));

const project = scratch();
afterAll(project.remove);

test.each(pages.filter((page) => examplesOf(page).length))(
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

test.each(pages)(
	'in %s every component is a complete example, and every link leads somewhere',
	(page) => {
		for (const [, language, code] of blocksOf(page)) {
			if (language === 'svelte') expect(nameOf(code), code).toBeDefined();
		}
		for (const [, path, anchor] of read(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)) {
			const target = path ? join(dirname(page), path) : page;
			expect(fs.existsSync(join(checkout, target)), target).toBe(true);
			if (!anchor) continue;
			const headings = read(target).match(/^#+ .*/gm);
			expect(
				headings.map((text) => text.replace(/^#+ /, '').toLowerCase().replace(/\W+/g, '-'))
			).toContain(anchor);
		}
	}
);
