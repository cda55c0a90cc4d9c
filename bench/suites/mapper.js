// A type check on TypeScript 7, through the content mapper. The app by hand needs a mapper too, and
// takes ours, which then does little but run svelte2tsx.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { installPacked } from '../../test/support/pack.js';
import { writeFiles } from '../../test/support/scratch.js';
import { kitAppFiles } from '../lib/kit-app.js';
import { compare, freshChecks, SPELLINGS } from '../lib/type-checks.js';

export const COMPARED = [];

// SvelteKit 2 does not take TypeScript 7 as its peer, so that goes beside 6.
const TOOLS = [
	'svelte',
	'svelte-check',
	'typescript',
	'vite',
	'@sveltejs/kit',
	'@sveltejs/vite-plugin-svelte'
];

export default async function mapper() {
	// An install of its own, since svelte-check edits Svelte's declarations in this mode.
	const { root: home, remove } = await installPacked({
		...Object.fromEntries(TOOLS.map((name) => [name, manifest.devDependencies[name]])),
		'@typescript/native': manifest.devDependencies['typescript-7']
	});
	try {
		const apps = Object.keys(SPELLINGS).map((spelling) => {
			const root = join(home, spelling);
			const files = kitAppFiles(spelling, { contentMappers: [{ package: 'svelte-origin' }] });
			writeFiles(root, { 'package.json': '{ "type": "module" }', ...files });
			symlinkSync(join(home, 'node_modules'), join(root, 'node_modules'), 'junction');
			return { root };
		});
		await compare('TypeScript 7', freshChecks(apps, '--tsgo'));
	} finally {
		remove();
	}
}
