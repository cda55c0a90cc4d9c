// Builds the examples of docs/storybook.md with the real Storybook, and looks at them in a browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/support/chromium.js';
import { blocksIn, read } from '../docs/pages.js';
import { installPacked } from '../support/pack.js';
import { copy, writeFiles } from '../support/scratch.js';

const MAIN = '.storybook/main.js';

const APP = {
	[MAIN]: `export default {
		stories: ['../src/**/*.stories.@(ts|svelte)'],
		addons: ['@storybook/addon-svelte-csf', 'svelte-origin/storybook'],
		framework: '@storybook/sveltekit',
		core: { disableTelemetry: true, disableWhatsNewNotifications: true }
	};`,
	'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
		import { svelteOrigin } from 'svelte-origin/plugin';
		export default { plugins: [svelteOrigin(), sveltekit()] };`,
	'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }',
	'src/app.html': '%sveltekit.head%<div>%sveltekit.body%</div>',
	'src/lib/ByHand.svelte': `<script lang="ts">
		interface Props {
			/** The text. */
			label?: string;
			/** How large. */
			size?: 'small' | 'large';
			count?: number;
		}
		let { label = 'chip', size = 'small', count = 0 }: Props = $props();
	</script>
	<button class={size}>{label}: {count}</button>`,
	'src/lib/ByHand.stories.ts': `import component from './ByHand.svelte';
		export default { title: 'Hand', component };
		export const Basic = { args: { label: 'Inbox' } };`
};

test("in Storybook 10, the recipe's stories work, and have hand-written controls", async () => {
	const app = await installPacked({
		svelte: '5',
		vite: '8',
		typescript: '5.9',
		storybook: '10',
		'@storybook/svelte': '10',
		'@storybook/sveltekit': '10',
		'@storybook/addon-svelte-csf': '5',
		'@sveltejs/kit': '2',
		'@sveltejs/vite-plugin-svelte': '7'
	});
	onTestFinished(app.remove);
	writeFiles(app.root, APP);
	for (const { name, code } of blocksIn(read('docs/storybook.md'))) {
		if (name === MAIN) continue;
		const earlier = code.replace("'@storybook/svelte'", "'@storybook/addon-svelte-csf'");
		writeFiles(app.root, { [name.includes('.config.') ? name : `src/lib/${name}`]: earlier });
	}
	await app.run('svelte-kit', 'sync');
	await app.run('storybook', 'build', '--disable-telemetry', '--output-dir', 'dist');

	const server = await preview({ root: app.root, configFile: false, preview: { port: 0 } });
	onTestFinished(() => server.close());
	const browser = await launchChromium();
	onTestFinished(() => browser.close());
	const page = await browser.newPage();

	async function open(storyId) {
		await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${storyId}`);
		const button = page.locator('#storybook-root button');
		await button.click();
		const argTypes = await page.evaluate(
			async (storyId) => (await window.__STORYBOOK_PREVIEW__.loadStory({ storyId })).argTypes,
			storyId
		);
		return { text: await button.textContent(), argTypes };
	}

	const { argTypes } = await open('hand--basic');
	expect(argTypes.size).toMatchObject({ description: 'How large.', options: ['small', 'large'] });
	expect(await open('badge--basic')).toEqual({ text: 'Inbox: 1', argTypes });
	expect((await open('made--basic')).text).toBe('chip: 3');
});

test('in Storybook 11, the addon gives the controls of a hand-written component', async () => {
	const app = await installPacked({
		node: '24',
		svelte: '5',
		vite: '8',
		typescript: '6',
		storybook: '11',
		'@storybook/svelte': '11',
		'@storybook/svelte-vite': '11',
		'@sveltejs/vite-plugin-svelte': '7'
	});
	onTestFinished(app.remove);
	copy(join(import.meta.dirname, 'fixtures/storybook'), join(app.root, 'src'));
	writeFiles(app.root, {
		'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
			import { svelteOrigin } from 'svelte-origin/plugin';
			export default { plugins: [svelteOrigin(), svelte()] };`,
		// This release tells which props are bindable.
		'src/ByHand.svelte': APP['src/lib/ByHand.svelte'].replace('= 0', () => '= $bindable(0)'),
		'src/ByHand.stories.ts': APP['src/lib/ByHand.stories.ts']
	});
	for (const { name, code } of blocksIn(read('docs/storybook.md'))) {
		if (name === 'svelte.config.js') continue;
		writeFiles(app.root, { [name === MAIN ? name : `src/${name}`]: code });
	}
	const { stdout, stderr } = await app.run('storybook', 'build', '--disable-telemetry');
	expect(stdout + stderr).not.toContain('[svelte-origin]');

	const folder = join(app.root, 'storybook-static/services/core/docgen');
	const docs = (id) => JSON.parse(readFileSync(join(folder, `${id}.json`), 'utf8')).components[id];
	expect(docs('hand').argTypes.size).toMatchObject({ options: ['small', 'large'] });
	expect(docs('badge').argTypes).toEqual(docs('hand').argTypes);

	const { argTypes, subcomponents } = docs('handslider');
	expect(Object.keys(argTypes)).toHaveLength(13);
	expect(subcomponents.Slider.argTypes).toEqual(argTypes);
	for (const id of ['direct', 'exported', 'part', 'markup']) {
		expect(docs(id).argTypes, id).toEqual(argTypes);
	}
	expect(docs('direct').apiDescription).toContain('value?: number = 0; // bind:value');
});
