import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { postProcess } from 'svelte-origin/post-process';
import * as runtime from 'svelte-origin/runtime';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { productionBuild } from '../support/production-build.js';
import { TypedProject } from '../types/support/project.js';

const COPY = '__svelte-origin-runtime.js';

let project;
beforeEach(() => (project = new TypedProject().link('svelte')));
afterEach(() => project.remove());

async function run(files) {
	project.write({ 'package.json': '{ "type": "module" }', ...files });
	const { errors, filesProcessed } = await postProcess({ dir: project.path('dist') });
	expect(errors).toEqual([]);
	return filesProcessed;
}

const load = (name) => import(pathToFileURL(project.path(`dist/${name}`)).href);

const HELPERS = Object.keys(runtime).sort();

async function fullCopy() {
	await run({
		'dist/all.js': `import { ${HELPERS} } from 'svelte-origin/runtime'; export { ${HELPERS} };`
	});
	return productionBuild(project.path(`dist/${COPY}`));
}

test('a copy with every feature has no texts in production', async () => {
	const code = await fullCopy();
	expect(Object.keys(await load('all.js')).sort()).toEqual(HELPERS);
	expect(project.read(`dist/${COPY}`)).toContain('import cycle');
	expect(code).not.toContain('import cycle');
});

// The runtime is over this bound: docs/performance.md has its size. Drop `.fails` once it is under.
test.fails('NOT MET: a copy with every feature is at most 7,550 bytes', async () => {
	expect(gzipSync(await fullCopy(), { level: 9 }).length).toBeLessThanOrEqual(7550);
});

test.each([
	['under its own name', `import { __read } from 'svelte-origin/runtime';`],
	['in two ways', `import { __read, __read as again } from 'svelte-origin/runtime';`],
	['under another name', `import { __read as r } from 'svelte-origin/runtime'; const __read = r;`],
	['in a namespace', `import * as all from 'svelte-origin/runtime'; const { __read } = all;`],
	['in full, as the first release left it', `import { __read } from './${COPY}';`],
	['by the short name of another release', `import { zz as __read } from './${COPY}';`]
])('a helper can be imported %s', async (_, head) => {
	await run({
		'dist/uses.js': `${head}\nexport const value = __read({ value: 7 });`,
		'dist/deep/other.js': `import { __read } from 'svelte-origin/runtime'; export default __read(8);`
	});
	expect((await load('uses.js')).value).toBe(7);
	expect((await load('deep/other.js')).default).toBe(8);
	expect(await run()).toBe(0);
});

test("another library's copy, and the files that import it, are left alone", async () => {
	const vendored = {
		[`dist/vendor/${COPY}`]: `const zz = () => 'theirs'; export { zz };`,
		'dist/vendor/uses.js': `import { zz as __read } from './${COPY}'; export default __read();`
	};
	expect(await run(vendored)).toBe(0);
	expect((await load('vendor/uses.js')).default).toBe('theirs');
});
