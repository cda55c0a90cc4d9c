// The ways to write the programs, each in a scratch project of its own.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';
import { checkout, scratch } from '../../test/support/scratch.js';

export const PEER = 'svelte-origin@1.0.0-next.52';
const PROGRAMS = join(checkout, 'bench/programs');

/** Later folders overwrite earlier ones. */
const FOLDERS = {
	tuned: ['tuned'],
	usual: ['tuned', 'usual'],
	literal: ['origin'],
	class: ['tuned', 'class'],
	peer: ['origin']
};

export const NAMES = Object.keys(FOLDERS);

export const hasMacros = (name) => name !== 'tuned' && name !== 'usual';

export async function createVariant(name) {
	const project = scratch();
	const installed = join(project.root, 'node_modules/svelte-origin');
	for (const folder of ['common', ...FOLDERS[name]]) {
		fs.cpSync(join(PROGRAMS, folder), project.root, { recursive: true });
	}
	if (name === 'peer') installPeer(project.root, installed);

	const build = async (entry, options) =>
		bundle(project.root, await pluginOf(name, installed), entry, options);
	return { name, ...project, build, load: (file) => load(installed, file) };
}

const load = (installed, file) => import(pathToFileURL(join(installed, 'dist', file)).href);

export const pluginOf = async (name, installed) =>
	hasMacros(name) ? (await load(installed, 'plugin.js')).svelteOrigin() : [];

function installPeer(root, installed) {
	const prefix = join(root, 'peer');
	const flags = ['--prefix', prefix, '--omit=peer', '--ignore-scripts', '--loglevel=error'];
	execFileSync('npm', ['install', ...flags, PEER], { stdio: ['ignore', 'ignore', 'inherit'] });
	fs.rmSync(installed, { recursive: true });
	fs.renameSync(join(prefix, 'node_modules/svelte-origin'), installed);
	fs.rmSync(join(prefix, 'node_modules/svelte'), { recursive: true, force: true });
	fs.renameSync(join(prefix, 'node_modules'), join(installed, 'node_modules'));
}

/** A production build with Svelte inside. Returns the path of the one output file. */
export async function bundle(root, plugin, entry, { server = false, minify = false } = {}) {
	const outDir = join(root, `out-${entry}`);
	await build({
		root,
		configFile: false,
		logLevel: 'error',
		ssr: { noExternal: true },
		plugins: [plugin, svelte({ configFile: false, onwarn() {} })],
		build: {
			outDir,
			minify,
			target: 'es2022',
			ssr: server,
			rolldownOptions: {
				input: join(root, entry),
				preserveEntrySignatures: 'strict',
				output: { entryFileNames: 'index.mjs' }
			}
		}
	});
	return join(outDir, 'index.mjs');
}
