// Vitest knows a module by its own text, and a component's output also depends on its origins.
import type { DevEnvironment, ViteDevServer } from 'vite';
import { isScript, toPosix } from '../../files/paths.js';
import { EXPANSION_HINT } from '../../transform/hint.js';
import { coverage } from '../coverage.js';
import { NAME } from '../expander.js';
import { withoutQuery } from '../select.js';
import { dependentsOf, type Change } from './dependents.js';

/** The generator returns an addition to a module's key, or `false` to keep it out of the cache. */
type DefineKey = (
	generator: (module: { id: string; sourceCode: string }) => string | false
) => void;

/** What we use of the argument of `configureVitest`, in versions 3 to 5. */
export interface VitestContext {
	vitest: { vite: ViteDevServer; config: { coverage: { enabled: boolean; provider?: string } } };
	project: {
		vite: ViteDevServer;
		browser?: { vite: ViteDevServer };
		config: { fsModuleCache?: boolean; experimental?: { fsModuleCache?: boolean } };
	};
	defineCacheKeyGenerator?: DefineKey;
	experimental_defineCacheKeyGenerator?: DefineKey;
}

const CHANGES: Record<string, Change> = { add: 'create', change: 'update', unlink: 'delete' };

export function configureVitest(context: VitestContext): void {
	coverage.isMeasured = () => {
		const { enabled, provider } = context.vitest.config.coverage;
		return enabled && provider !== 'istanbul';
	};
	keepComponentsOutOfCache(context);
	reportDependents(context);
}

function keepComponentsOutOfCache(context: VitestContext): void {
	const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
	const { config } = context.project;
	if (!defineKey && (config.fsModuleCache ?? config.experimental?.fsModuleCache)) {
		throw new Error(
			`[${NAME}] This version of Vitest gives us no way to keep stale components out of its cache. ` +
				'Turn its fsModuleCache option off, or upgrade svelte-origin.'
		);
	}
	defineKey?.(({ id, sourceCode }) => {
		if (!EXPANSION_HINT.test(sourceCode)) return '';
		// A module depends on no other file, but its map is another one for coverage.
		return isScript(withoutQuery(id)) && `${NAME} ${coverage.isMeasured()}`;
	});
}

/** Only the root project's server has a watcher, so the plugins of the others hear of no change. */
function reportDependents({ vitest, project }: VitestContext): void {
	const { watcher } = vitest.vite;
	watcher.on('all', (event, file) => {
		const change = CHANGES[event];
		if (!change) return;
		const dependents = [project.vite, project.browser?.vite]
			.flatMap((server) => Object.values<DevEnvironment>(server?.environments ?? {}))
			.flatMap((environment) => dependentsOf(environment, toPosix(file), change))
			.map(([filename]) => filename);
		for (const dependent of new Set(dependents)) watcher.emit('change', dependent);
	});
}
