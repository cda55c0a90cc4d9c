// One whole Vite build in a fresh process, as `vite build` would be. Prints its milliseconds.
import { join } from 'node:path';
import { bundle, pluginOf } from './variants.js';

const [name, root, entry] = process.argv.slice(2);
const start = performance.now();
await bundle(root, await pluginOf(name, join(root, 'node_modules/svelte-origin')), entry, {
	minify: true
});
console.log(performance.now() - start);
