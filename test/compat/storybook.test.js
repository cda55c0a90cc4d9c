// Builds the examples of docs/storybook.md with the real Storybook, and looks at them in a browser.
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/support/chromium.js';
import { blocksIn, read } from '../docs/pages.js';
import { installPacked } from '../support/pack.js';
import { writeFiles } from '../support/scratch.js';

const APP = {
	'.storybook/main.js': `export default {
		stories: ['../src/**/*.stories.@(ts|svelte)'],
		addons: ['@storybook/addon-svelte-csf'],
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

test("the recipe's stories work, and have the controls of a hand-written component", async () => {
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
		writeFiles(app.root, { [name.includes('.config.') ? name : `src/lib/${name}`]: code });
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
