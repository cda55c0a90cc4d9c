import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { copy, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';
import { Transformer } from '../../src/transform/transformer.ts';

const project = scratch();
copy(join(import.meta.dirname, 'fixtures/leaks'), project.root);
afterAll(project.remove);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

async function heapUsed() {
	await new Promise((done) => setTimeout(done));
	collect();
	return process.memoryUsage().heapUsed;
}

/** A leak of one small object for each of 100,000 instances would be several times this. */
const NOISE = 1_000_000;

describe('creating and ending instances returns the heap to its level', () => {
	let program;
	beforeAll(async () => {
		const built = await viteBuild(project.root, 'client.svelte.js');
		installDom();
		program = await built.load();
	});

	test.each([
		['on their own', 100_000],
		['under a long-lived parent', 100_000],
		['under a long-lived effect', 100_000],
		['as components', 20_000]
	])('%s', async (name, count) => {
		program.scenarios[name](2000);
		const [before, started] = [await heapUsed(), program.counts.started];
		program.scenarios[name](count);
		expect((await heapUsed()) - before).toBeLessThan(NOISE);
		expect(program.counts).toEqual({ started: started + count, ended: started + count });
	});
});

test('the cache does not grow as one file is edited', async () => {
	const transformer = new Transformer();
	const request = { filename: '/a.svelte.js', isComponent: false, resolve() {} };
	const edit = async (times) => {
		for (let i = 0; i < times; i++) {
			const source = `export const A${i} = $origin({ text: '${'x'.repeat(5000)}' });`;
			expect((await transformer.transform(source, request)).map.sources).toHaveLength(1);
		}
	};
	await edit(500);
	const before = await heapUsed();
	await edit(1000);
	expect((await heapUsed()) - before).toBeLessThan(NOISE);
});

test('concurrent server renders share no state', async () => {
	const built = await viteBuild(project.root, 'server.js', { side: 'server', async: true });
	const { render, Page, counts } = await built.load();
	const ids = Array.from({ length: 50 }, (_, i) => i);
	const pages = await Promise.all(
		ids.map((n) => {
			const wait = new Promise((done) => setTimeout(done, (n * 7) % 20));
			return render(Page, { props: { n, wait } });
		})
	);
	const texts = pages.map(({ body }) => body.replace(/<[^>]*>/g, ''));
	expect(texts).toEqual(ids.map((n) => `${n} ${(n + 1) * 2}`));
	expect(counts).toEqual({ started: 50, ended: 50 });
});
