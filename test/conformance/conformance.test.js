import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom, runSample } from '../support/conformance-run.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { isAuthorsDeprecation } from '../support/deprecations.js';
import { scratch } from '../support/scratch.js';
import { buildSamples, describeProblem, viteBuild } from '../support/vite-build.js';

const samples = await loadSamples();
const withAsync = await loadSamples({ async: true });
const project = scratch();
writeSamples(project.root, withAsync);
afterAll(project.remove);

function expectWarnings({ id, warning }, warnings) {
	const own = warnings.filter((text) => text.includes(`${id}/`)).join('\n');
	if (!warning) expect(own).toBe('');
	for (const pattern of warning ?? []) expect(own).toMatch(pattern);
}

describe.each([
	{ name: 'client, development', side: 'client', development: true },
	{ name: 'client, production, preprocessor', side: 'client', preprocess: true },
	{ name: 'client, development, async', side: 'client', development: true, async: true },
	{ name: 'server', side: 'server' },
	{ name: 'server, async', side: 'server', async: true }
])('$name', (options) => {
	const chosen = (options.async ? withAsync : samples).filter((sample) => sample[options.side]);
	let warnings, bundle;

	beforeAll(async () => {
		const built = await buildSamples(project, chosen, options);
		installDom();
		warnings = built.warnings.filter((text) => !isAuthorsDeprecation(text));
		bundle = await built.load();
	});

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', async (_, sample) => {
		expectWarnings(sample, warnings);
		await runSample(bundle, sample, options.side, options);
	});

	test('no other warning', () => {
		expect(warnings.filter((text) => !chosen.some(({ id }) => text.includes(id)))).toEqual([]);
	});
});

describe('hydration', () => {
	const chosen = samples.filter(
		({ client, server, files }) => client && server && files['App.svelte']
	);
	let server, client;

	beforeAll(async () => {
		server = await (await buildSamples(project, chosen, { side: 'server' })).load();
		installDom();
		client = await (
			await buildSamples(project, chosen, { side: 'client', development: true })
		).load();
	});

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', async (id, sample) => {
		globalThis.log = [];
		const html = server.render((await server.samples[id]()).App).body;
		await runSample(client, sample, 'client', { development: true, html });
	});
});

describe('misuse', () => {
	const chosen = samples.filter((sample) => sample.error);

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', async (id, sample) => {
		const failure = await viteBuild(project.root, `${id}/entry.js`).then(() => '', describeProblem);
		for (const pattern of sample.error) expect(failure).toMatch(pattern);
	});
});
