// The conformance programs, all in one build.
import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { aliasesOf, indexModule, loadSamples, writeSamples } from '../../support/conformance.js';
import { isAuthorsDeprecation } from '../../support/deprecations.js';

const JUDGE = new URL('./judge.js', import.meta.url).href;

// esbuild marks this program's `new Map()` as pure, and Svelte then misplaces the comment.
const NOT_OURS = /modern-typescript-around-it[^]*@__PURE__/;
// Svelte's own warnings, which some programs ask for. Not every host passes those on in full.
const OF_SVELTE = [
	'The `customElement` option is used',
	'This reference only captures the initial value of `label`'
];
const isOfSvelte = (text) => OF_SVELTE.some((each) => text.includes(each));

const sidesOf = (samples) =>
	['client', 'server'].map((side) => [side, samples.filter((sample) => sample[side])]);

/** Builds some programs. Resolves to `{ errors, warnings, output }`. */
export function buildPrograms(project, bundler, samples) {
	writeSamples(project.path('src'), samples);
	for (const [side, chosen] of sidesOf(samples)) {
		project.write({
			[`src/${side}-index.js`]: indexModule(chosen, side),
			[`src/${side}.js`]: `import * as all from './${side}-index.js'; globalThis.main = () => all;`
		});
	}
	const config = readdirSync(project.root).find((name) => name.startsWith(`${bundler}.config`));
	const aliases = JSON.stringify(aliasesOf(project.path('src'), samples));
	project.edit(config, '$lib:', `...${aliases}, $lib:`);
	return project.build(bundler);
}

/** Resolves to the ids of the programs that fail on either side. */
export async function failingPrograms(project, bundler, samples) {
	expect((await buildPrograms(project, bundler, samples)).errors).toEqual([]);
	const verdicts = [await project.run('client', JUDGE), await project.run('server', JUDGE)];
	return verdicts.flatMap((side) => Object.keys(side).filter((id) => side[id] !== 'passed'));
}

/** Each program that builds, but for `except`, behaves on both sides and warns only if it should. */
export async function expectConformance(project, bundler, except = []) {
	const samples = (await loadSamples()).filter(({ id, error }) => !error && !except.includes(id));
	const { errors, warnings } = await buildPrograms(project, bundler, samples);
	expect(errors).toEqual([]);
	for (const [side, chosen] of sidesOf(samples)) {
		const passed = Object.fromEntries(chosen.map(({ id }) => [id, 'passed']));
		expect.soft(await project.run(side, JUDGE), side).toEqual(passed);
	}
	const ours = warnings.filter(
		(text) => !NOT_OURS.test(text) && !isOfSvelte(text) && !isAuthorsDeprecation(text)
	);
	const warned = samples.filter(({ warning }) =>
		warning?.some((each) => !OF_SVELTE.some((text) => each.test(text)))
	);
	expect(ours.filter((text) => !warned.some(({ id }) => text.includes(`${id}/`)))).toEqual([]);
	for (const { id } of warned) expect(ours.join('\n')).toContain(`${id}/`);
}
