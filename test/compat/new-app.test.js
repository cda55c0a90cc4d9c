// A newcomer makes an app with `sv create`, and does what the README says and nothing else.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { run } from '../support/pack.js';
import { checkout } from '../support/scratch.js';
import { TypedProject } from '../types/support/project.js';

const readme = readFileSync(join(checkout, 'README.md'), 'utf8');
const blocks = [...readme.matchAll(/^```\w+\n([^]*?)^```/gm)].map(([, code]) => code);
const block = (firstLine) => blocks.find((code) => code.split('\n', 1)[0].includes(firstLine));
const ourImport = (config) => /^import .* from 'svelte-origin.*\n/m.exec(block(config))[0];

const PAGE = `<script lang="ts">
	import Shelf from '$lib/Shelf.svelte';

	let units = $state(12);
</script>

<Shelf bind:units pack={4} />
`;

const TEST = `import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Shelf from './Shelf.svelte';

test('counts packs', () => {
	expect(render(Shelf, { props: { units: 12 } }).body).toContain('2 packs');
});
`;

const app = new TypedProject();
const npm = (...args) => run(app.root, 'npm', ...args);

beforeAll(async () => {
	const choices = '--template minimal --types ts --add prettier eslint vitest=usages:unit';
	await run(
		app.root,
		'npx',
		'--yes',
		'sv@0.17',
		'create',
		'.',
		...choices.split(' '),
		'--no-install'
	);
	// The template refuses any package that asks for a newer Node, and ESLint's cache brings one.
	app.write({ '.npmrc': 'engine-strict=false\n' });
	await npm('install');
	await npm('run', 'format');

	// This takes the last commit, and npm builds it with the `prepare` script.
	const install = block('npm install').replace(
		'file:///path/to/svelte-origin',
		pathToFileURL(checkout)
	);
	await run(app.root, ...install.trim().split(' '));

	const plugin = /plugins: \[(.*), sveltekit/.exec(block('vite.config.js'))[1];
	const configs = /\.\.\..*/.exec(block('eslint.config.js'))[0];
	app.write({
		'vite.config.ts':
			ourImport('vite.config.js') +
			app.read('vite.config.ts').replace('plugins: [', `plugins: [\n\t\t${plugin},`),
		'eslint.config.js':
			ourImport('eslint.config.js') +
			app.read('eslint.config.js').replace(/\n\);\n$/, `,\n\t${configs}\n);\n`),
		'src/lib/stock.svelte.js': block('stock.svelte.js'),
		'src/lib/Shelf.svelte': block('Shelf.svelte'),
		'src/lib/shelf.test.ts': TEST,
		'src/routes/+page.svelte': PAGE
	});
}, 1_200_000);
afterAll(() => app.remove());

test('check is clean, and finds a wrong prop', async () => {
	expect((await npm('run', 'check')).stdout).toMatch(/0 errors and 0 warnings/i);
	app.write({ 'src/routes/+page.svelte': PAGE.replace('{4}', '"four"') });
	const failure = await npm('run', 'check').catch((error) => error);
	app.write({ 'src/routes/+page.svelte': PAGE });
	expect(failure.stdout).toContain("Type 'string' is not assignable to type 'number'");
});

test('lint is clean, with generated declarations too', async () => {
	expect((await run(app.root, 'svelte-origin', '--version')).stdout.trim()).toBe(manifest.version);
	expect((await run(app.root, 'svelte-origin', 'generate-dts')).stdout).toContain('wrote 1 file');
	const { stdout } = await npm('run', 'lint');
	await run(app.root, 'svelte-origin', 'generate-dts', '--clean');
	expect(stdout).not.toMatch(/warning/);
});

test('the tests pass', async () => {
	expect((await npm('test')).stdout).toMatch(/Tests +2 passed/);
});

test('it builds with no warning of ours', async () => {
	const { stdout, stderr } = await npm('run', 'build');
	expect(stderr).not.toContain('svelte-origin');
	expect(stdout).toContain('entries/pages/_page.svelte.js');
});
