// Loads the programs in test/conformance/samples, and lays them out for a bundler.
import fs from 'node:fs';
import { join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout, writeFiles } from './scratch.js';

const SAMPLES = join(checkout, 'test/conformance/samples');
const MAINS = ['main.svelte.ts', 'main.svelte.js', 'main.js'];
const MACRO = /\$(origin|attrs)\b/;

const folders = (dir) => fs.readdirSync(dir).filter((name) => !/^_|\./.test(name));

function readFolder(dir) {
	if (!fs.existsSync(dir)) return {};
	const files = fs
		.readdirSync(dir, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile() && entry.name !== '_config.js')
		.map((entry) => join(entry.parentPath, entry.name));
	// Git ignores a folder that is really named node_modules.
	const nameOf = (file) =>
		relative(dir, file).replaceAll(sep, '/').replace('_node_modules', 'node_modules');
	return Object.fromEntries(files.map((file) => [nameOf(file), fs.readFileSync(file)]));
}

/** The same program without origins. Its files replace the sample's, and none may have a macro. */
function twinOf(sample) {
	const id = `_by-hand/${sample.id}`;
	if (!fs.existsSync(join(SAMPLES, id))) return;
	const own = readFolder(join(SAMPLES, id));
	const shared = Object.entries(sample.files).filter(([, content]) => !MACRO.test(content));
	for (const [name, content] of Object.entries(own)) {
		if (MACRO.test(content)) throw new Error(`${id}/${name} must be written without macros.`);
	}
	// It may warn where the sample does, but need not.
	const warning = sample.warning && [];
	return { ...sample, id, files: { ...Object.fromEntries(shared), ...own }, warning };
}

async function loadSample(id) {
	const sample = {
		id,
		async: id.startsWith('async/'),
		files: { ...readFolder(join(SAMPLES, id, '../_common')), ...readFolder(join(SAMPLES, id)) },
		...(await import(pathToFileURL(join(SAMPLES, id, '_config.js')).href)).default
	};
	if (!sample.client && !sample.server && !sample.error?.length) {
		throw new Error(`${id}/_config.js has no client, server or error, so nothing would run it.`);
	}
	return { ...sample, byHand: twinOf(sample) };
}

/**
 * Each is `{ id, files, async, client?, server?, error?, warning?, alias?, byHand? }`. Those in the
 * area `async` need `experimental.async`, and come only if asked for.
 */
export async function loadSamples({ async = false } = {}) {
	const areas = folders(SAMPLES).filter((area) => async || area !== 'async');
	const ids = areas.flatMap((area) =>
		folders(join(SAMPLES, area)).map((name) => `${area}/${name}`)
	);
	if (!ids.length) throw new Error(`There are no samples in ${SAMPLES}.`);
	return Promise.all(ids.map(loadSample));
}

/** Writes each sample to `<root>/<id>`, with an `entry.js` that exports its `App` and `m`. */
export function writeSamples(root, samples) {
	for (const { id, files } of samples) {
		const main = MAINS.find((name) => name in files);
		const entry = [
			'App.svelte' in files ? `export { default as App } from './App.svelte';` : '',
			main ? `export * as m from './${main}';` : ''
		];
		writeFiles(join(root, id), { ...files, 'entry.js': entry.join('\n') });
	}
}

/** A module for `<root>` that exports Svelte's functions, and a loader for each sample. */
export function indexModule(samples, side) {
	const loaders = samples.map(({ id }) => `'${id}': () => import('./${id}/entry.js')`);
	return [
		side === 'server'
			? `export { render } from 'svelte/server';`
			: `export { mount, hydrate, unmount } from 'svelte';`,
		`export { flushSync } from 'svelte';`,
		`export const samples = {\n${loaders.join(',\n')}\n};`
	].join('\n');
}

/** The bundler aliases that these samples ask for, as absolute paths. */
export const aliasesOf = (root, samples) =>
	Object.fromEntries(
		samples.flatMap(({ id, alias = {} }) =>
			Object.entries(alias).map(([name, target]) => [name, join(root, id, target)])
		)
	);
