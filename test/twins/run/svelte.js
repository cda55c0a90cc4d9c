// Svelte and our runtime, bundled once for each side and mode.
import { buildSync } from 'esbuild';
import { checkout } from '../../support/scratch.js';

const IMPORTS = {
	both: [
		'svelte',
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

function bundle(side, development) {
	const mode = development ? 'development' : 'production';
	const loaders = [...IMPORTS.both, ...IMPORTS[side]].map(
		(name) => `'${name}': () => require('${name}')`
	);
	const { outputFiles } = buildSync({
		stdin: { contents: `module.exports = { ${loaders} };`, resolveDir: checkout },
		bundle: true,
		write: false,
		format: 'cjs',
		platform: side === 'server' ? 'node' : 'browser',
		conditions: [mode],
		define: { 'process.env.NODE_ENV': `'${mode}'` },
		// Its `paths` would lead to the source, and the tests are of the build.
		tsconfigRaw: {}
	});
	return new Function('module', 'require', outputFiles[0].text);
}

/** A fresh copy of the bundle, as a function that imports from it. */
export function loadSvelte({ side, development }) {
	const key = `${side} ${development}`;
	if (!bundles.has(key)) bundles.set(key, bundle(side, development));
	const module = {};
	bundles.get(key)(module, process.getBuiltinModule);
	const loaded = { 'svelte/internal/disclose-version': {} };
	return (name) => {
		if (!loaded[name] && !module.exports[name]) throw new Error(`${name} is not in the bundle.`);
		// A copy has plain properties, which are quicker to read than a bundle's getters.
		return (loaded[name] ??= { ...module.exports[name]() });
	};
}
