import { JSDOM } from 'jsdom';
import { expect } from 'vitest';
import { tsconfig, TypedProject } from '../../types/support/project.js';
import { fixture, MANIFEST } from './library.js';

const VITE = 'node_modules/vite/bin/vite.js';

/** What each sample consumer shows at first, and after these buttons are clicked. */
export const CONSUMERS = {
	plain: {
		before: 'Apples:1 1.02.0 1//6',
		clicks: ['#counter', '#counter + button + button'],
		after: 'Apples:2 1.02.0 2/2/6'
	},
	origin: {
		before: 'Count20! red 2 Count:1 1//true',
		clicks: ['#loud', '#packaged', '#counter'],
		after: 'Count102! red 10 Count:5 5/a/true'
	},
	'class-plain': {
		before: 'Count:1dB a 1/a/14/14',
		clicks: ['#counter', '#made', '#picker'],
		after: 'Count:2dB b 2/b/18/0'
	},
	'class-origin': {
		before: 'Count:1dB FINE 1 0.5 1 dark 1/1/0/4',
		clicks: ['#counter', '#fine', '#boost', '#made'],
		after: 'Count:2dB FINE 1.5 0.5 11 dark 2/1.5/1/5'
	}
};

const hasPlugin = (kind) => kind.endsWith('origin');

/** An app that uses the library. Only the `origin` kinds have this package. */
export function createConsumer(kind) {
	const consumer = hasPlugin(kind) ? TypedProject.create() : new TypedProject().link('svelte');
	const [plugins, imports, types] = hasPlugin(kind)
		? [
				'svelteOrigin(), ',
				`import { svelteOrigin } from 'svelte-origin';`,
				['svelte-origin/globals']
			]
		: ['', '', []];
	return consumer
		.link('vite', '@sveltejs/vite-plugin-svelte')
		.copy(fixture(`${kind}-consumer`))
		.write({
			'package.json': JSON.stringify({ type: 'module', dependencies: { [MANIFEST.name]: '1' } }),
			...(!hasPlugin(kind) && { 'svelte.config.js': 'export default {};' }),
			'tsconfig.json': tsconfig({ skipLibCheck: false, types: ['svelte', ...types] }),
			'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'; ${imports}
				export default {
					plugins: [${plugins}svelte()],
					build: { modulePreload: false, rolldownOptions: { output: { entryFileNames: '[name].js' } } }
				};`,
			'index.html':
				'<link rel="icon" href="data:," /><script type="module" src="/client.js"></script>',
			'client.js': `import { mount } from 'svelte'; import App from './src/App.svelte';
				mount(App, { target: document.body });`,
			'server.js': `import { render } from 'svelte/server'; import App from './src/App.svelte';
				console.log(render(App).body);`
		});
}

export const tidy = (text) => text.replace(/\s+/g, ' ').trim();

function succeed({ status, stdout, stderr }) {
	expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
	return stdout;
}

export function expectServerRender(consumer, kind) {
	succeed(consumer.node(VITE, 'build', '--ssr', 'server.js', '--outDir', 'out/server'));
	const html = succeed(consumer.node(consumer.path('out/server/server.js')));
	expect(tidy(JSDOM.fragment(html).textContent)).toBe(CONSUMERS[kind].before);
}

export async function expectClientBuild(consumer, kind) {
	const { before, clicks, after } = CONSUMERS[kind];
	succeed(consumer.node(VITE, 'build', '--outDir', 'out/client'));
	const { window } = new JSDOM('', { runScripts: 'outside-only' });
	const { body } = window.document;
	const settle = () => new Promise((done) => setTimeout(done));

	window.eval(consumer.read('out/client/index.js'));
	await settle();
	expect(tidy(body.textContent)).toBe(before);
	for (const selector of clicks) body.querySelector(selector).click();
	await settle();
	expect(tidy(body.textContent)).toBe(after);
	expect(body.querySelector('#counter').dataset.label).toMatch(/^(Apples|Count)$/);
	window.close();
}

export function expectTypes(consumer, kind) {
	if (hasPlugin(kind)) succeed(consumer.cli('generate-dts'));
	expect(consumer.wrongVerdicts()).toEqual([]);
}
