import { NAME } from './expander.js';

function refuse(bundler: string, remedy: string): never {
	throw new Error(
		`[${NAME}] svelteOrigin() is for Vite, Rollup and Rolldown. With ${bundler}, use ${remedy}.`
	);
}

/** Has a Rollup-style plugin name the right method when another kind of bundler is given it. */
export function explainMisuse<Plugin extends object>(plugin: Plugin): Plugin {
	return Object.defineProperties(plugin, {
		// esbuild reads this, and then rejects the plugin's other keys without calling it.
		setup: { get: () => refuse('esbuild', 'svelteOrigin.esbuild()') },
		// Vite passes its config to ask whether the plugin applies; webpack passes its compiler.
		apply: {
			writable: true,
			configurable: true,
			value(host: object) {
				if ('rspack' in host) refuse('Rspack', 'svelteOrigin.rspack()');
				if ('webpack' in host) refuse('webpack', 'svelteOrigin.webpack()');
				return true;
			}
		}
	});
}
