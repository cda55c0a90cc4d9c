// What every supported SvelteKit must do with the app in `fixtures`.
import { join } from 'node:path';
import { expect } from 'vitest';
import { serve } from '../bundlers/support/serving.js';
import { ask } from '../bundlers/support/project.js';
import { PATIENCE } from '../bundlers/support/watching.js';
import { run } from '../support/pack.js';

export const APP = join(import.meta.dirname, 'fixtures/app');

const shown = (html) => /<output>(.*?)<\/output>/.exec(html)?.[1] ?? html;
const visit = async (url) => shown(await (await fetch(url)).text());

// In Svelte's output, that is a flag of the prop.
const BINDABLE = 8;
const isStepBindable = (code) => !!(/\$\.prop\(\$\$props, .step., (\d+)/.exec(code)[1] & BINDABLE);

export async function expectBuild(project) {
	const { stderr } = await run(project.root, 'vite', 'build');
	expect(stderr).not.toMatch(/origin\b.*(warn|unknown)|\[plugin svelte-origin\]/i);
	const page = project.read('.svelte-kit/output/prerendered/pages/static.html');
	expect(shown(page)).toBe('count 12, step free');

	const address = await ask(project.start('preview-server.js'));
	expect(await visit(`${address}5`)).toBe('count 7, step free');
}

export async function expectDev(project) {
	const dev = await serve(project);
	const client = async () => (await fetch(`${dev.address}src/lib/Count.svelte`)).text();
	expect(await visit(`${dev.address}5`)).toBe('count 7, step free');
	const before = await client();
	expect(before).toMatch(/deps\/svelte-origin_runtime\.js/);
	expect(dev.output()).not.toMatch(/new dependenc|reloading/i);

	project.edit('src/parts/stepped.svelte.ts', 'step: 1', 'step: $bindable(1)');
	await expect.poll(() => visit(`${dev.address}5`), PATIENCE).toBe('count 7, step 2');
	expect([before, await client()].map(isStepBindable)).toEqual([false, true]);
}
