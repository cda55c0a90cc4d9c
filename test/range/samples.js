// Runs the conformance samples on one release, in every mode that it has.
import assert from 'node:assert/strict';
import { join, sep } from 'node:path';
import { installDom, runSample } from '../support/conformance-run.js';
import { aliasesOf, writeSamples } from '../support/conformance.js';
import { isAuthorsDeprecation } from '../support/deprecations.js';
import { Project } from './project.js';
import { newest } from './releases.js';

const MODES = [
	{ name: 'development', side: 'client', development: true },
	{ name: 'production', side: 'client' },
	{ name: 'server', side: 'server' },
	{ name: 'hydration', side: 'client', development: true, hydrates: true },
	{ name: 'async development', side: 'client', development: true, async: true },
	{ name: 'async server', side: 'server', async: true }
];

const PATIENCE = 60_000;

function runsIn(mode, sample) {
	if (sample.error) return mode === MODES[0];
	if (sample.async && !mode.async) return false;
	if (mode.hydrates) return sample.client && sample.server && sample.files['App.svelte'];
	return sample[mode.side];
}

/** Also rejects if `task` hangs, or causes an error that nothing catches. */
async function guarded(task) {
	let fail;
	const failure = new Promise((_, reject) => (fail = reject));
	const timer = setTimeout(fail, PATIENCE, new Error('It never finished.'));
	process.on('uncaughtException', fail);
	try {
		await Promise.race([task(), failure]);
	} finally {
		clearTimeout(timer);
		process.off('uncaughtException', fail);
	}
}

/** Runs samples in one mode. They share a copy of Svelte until one fails. */
class Runner {
	#project;
	#mode;
	#copies = {};

	constructor(project, mode) {
		this.#project = project;
		this.#mode = mode;
	}

	/** Resolves to the reason if the sample fails. */
	async failureOf(sample) {
		try {
			await guarded(() => (sample.error ? this.#reject(sample) : this.#run(sample)));
		} catch (error) {
			this.#copies = {};
			return error ?? new Error('It threw nothing.');
		}
	}

	/** What `indexModule` gives when it is bundled. */
	async #bundle({ id }, target) {
		if (!this.#copies[target.side] && target.side === 'client') installDom();
		const load = (this.#copies[target.side] ??= this.#project.start(target));
		return {
			...(await load('svelte')),
			...(target.side === 'server' && (await load('svelte/server'))),
			samples: { [id]: () => load(`./${id}/entry.js`) }
		};
	}

	async #reject(sample) {
		const { samples } = await this.#bundle(sample, this.#mode);
		const failure = await samples[sample.id]().then(() => '', String);
		for (const pattern of sample.error) assert.match(failure, pattern);
	}

	async #run(sample) {
		const { side, development, hydrates } = this.#mode;
		let html;
		if (hydrates) {
			const server = await this.#bundle(sample, { side: 'server' });
			globalThis.log = [];
			html = server.render((await server.samples[sample.id]()).App).body;
		}
		await runSample(await this.#bundle(sample, this.#mode), sample, side, { development, html });

		const folder = join(this.#project.root, sample.id) + sep;
		const warnings = [...this.#project.warnings]
			.flatMap(([file, texts]) => (file.startsWith(folder) ? [...texts] : []))
			// On an older release, some of these show that the output has switched to runes mode.
			.filter((text) => !(this.#project.release.since('5.62') && isAuthorsDeprecation(text)))
			.join('\n');
		if (!sample.warning) assert.equal(warnings, '');
		for (const pattern of sample.warning ?? []) assert.match(warnings, pattern);
	}
}

/**
 * Gives `{ passed, skipped, failed }`: a count, and two lists of `{ id, mode, reason }`.
 * A sample that fails is skipped only if its hand-written twin fails in the same mode.
 * The twin proves nothing unless it can pass, so on the newest release it must.
 */
export async function runSamples(release, samples, { bail = false } = {}) {
	const result = { passed: 0, skipped: [], failed: [] };
	const project = new Project(release);
	project.aliases = aliasesOf(project.root, samples);
	const isNewest = release.version === newest.version;
	const twins = samples.flatMap(({ byHand }) => byHand ?? []);
	try {
		writeSamples(project.root, [...samples, ...twins]);
		for (const mode of MODES.filter(({ async }) => !async || release.hasAsync)) {
			for (const group of isNewest ? [samples, twins] : [samples]) {
				const runner = new Runner(project, mode);
				for (const sample of group.filter((each) => runsIn(mode, each))) {
					const reason = await runner.failureOf(sample);
					const isExcused = reason && sample.byHand && (await runner.failureOf(sample.byHand));
					const list = isExcused ? result.skipped : result.failed;
					if (reason) list.push({ id: sample.id, mode: mode.name, reason });
					else result.passed++;
					if (bail && result.failed.length) return result;
				}
			}
		}
	} finally {
		project.remove();
	}
	return result;
}
