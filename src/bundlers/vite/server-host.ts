import type { DevEnvironment } from 'vite';
import type { Host } from '../expander.js';
import { resolvedFile } from '../rollup.js';
import { sourceOfPrebundled } from './prebundle.js';

/** Resolves as the dev server does, outside a transform too. It watches nothing, and is silent. */
export function serverHost(environment: DevEnvironment): Host {
	return {
		async resolve(specifier, importer) {
			const file = resolvedFile(await environment.pluginContainer.resolveId(specifier, importer));
			return file && sourceOfPrebundled(file, environment);
		},
		watch() {},
		warn() {}
	};
}
