import { expect, onTestFinished, test } from 'vitest';
import { createProject, fixture } from '../bundlers/support/project.js';
import { serve } from '../bundlers/support/serving.js';
import { PATIENCE } from '../bundlers/support/watching.js';
import { launchChromium } from './support/chromium.js';

test("with Vite's bundledDev, an origin's edit reaches its component", async () => {
	const project = createProject(fixture('base'), fixture('counter'));
	onTestFinished(() => project.remove());
	project.edit('vite.config.js', 'plugins:', 'experimental: { bundledDev: true }, plugins:');
	project.edit('src/counter.svelte.js', '$bindable(1)', '1');
	project.write({
		'src/client.js': `import { mount } from 'svelte';
			import App from './App.svelte';
			mount(App, { target: document.body });`
	});
	const { address } = await serve(project);
	const browser = await launchChromium();
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	await page.goto(address);
	const text = () => page.innerText('body');

	await expect.poll(text, PATIENCE).toBe('given:3:6 parent=');
	project.edit('src/counter.svelte.js', 'count: 1', 'count: $bindable(1)');
	await expect.poll(text, PATIENCE).toBe('given:3:6 parent=3');
});
