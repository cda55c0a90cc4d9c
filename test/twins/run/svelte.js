// Svelte and our runtime, bundled once for each side and mode.
import fs from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const IMPORTS = {
	both: [
		'svelte',
		'svelte/attachments',
		'svelte/reactivity',
		'svelte/store',
		'svelte/internal/flags/async',
		'svelte-origin/runtime'
	],
	client: [
		'svelte/internal/client',
		'svelte/internal/init-operations',
		'svelte/internal/flags/legacy'
	],
	server: ['svelte/internal/server', 'svelte/server']
};

const bundles = new Map();

function bundle(root, side, development) {
	const { exports } = JSON.parse(fs.readFileSync(join(root, 'node_modules/svelte/package.json')));
	const exists = (name) => !name.startsWith('svelte/') || name.replace('svelte', '.') in exports;
	const mode = development ? 'development' : 'production';
	const loaders = [...IMPORTS.both, ...IMPORTS[side]]
		.filter(exists)
		.map((name) => `'${name}': () => require('${name}')`);
	const { outputFiles } = buildSync({
		stdin: { contents: `module.exports = { ${loaders} };`, resolveDir: root },
		bundle: true,
		write: false,
		format: 'cjs',
		platform: side === 'server' ? 'node' : 'browser',
		conditions: [mode],
		define: { 'process.env.NODE_ENV': `'${mode}'` }
	});
	return new Function('module', 'require', outputFiles[0].text);
}

/** A fresh copy of what the project at `root` has installed, as a function that imports from it. */
export function loadSvelte(root, { side, development }) {
	const key = `${root} ${side} ${development}`;
	if (!bundles.has(key)) bundles.set(key, bundle(root, side, development));
	const module = {};
	bundles.get(key)(module, process.getBuiltinModule);
	const loaded = { 'svelte/internal/disclose-version': {} };
	return (name) => {
		if (!loaded[name] && !module.exports[name]) throw new Error(`${name} is not in the bundle.`);
		// A copy has plain properties, which are quicker to read than a bundle's getters.
		return (loaded[name] ??= { ...module.exports[name]() });
	};
}
