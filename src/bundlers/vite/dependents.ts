// Which files each module's expansion read, in the dev server. When an import of a module changes,
// Vite reuses that module's old output, whatever `addWatchFile` was told.
import type { PluginContext } from 'rollup';
import type { DevEnvironment, Environment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { toPosix } from '../../files/paths.js';
import type { Expander, Host, Target } from '../expander.js';
import { preprocessorReadings, Reading } from '../readings.js';
import { rollupHost, transformModule } from '../rollup.js';
import { serverHost } from './server-host.js';

export type Change = 'create' | 'update' | 'delete';

interface Dependent extends Reading {
	/** Expands it again, and tells whether that gives the same. */
	recheck?(): Promise<boolean>;
	/** The latest change left its output as it was. */
	isCurrent?: boolean;
}

// These outlive a plugin, as Vitest loads the config again for the server of its browser.
const records = new WeakMap<Environment, Map<string, Dependent>>();
const servers = new WeakMap<Environment, ViteDevServer>();

export function registerServer(server: ViteDevServer): void {
	for (const environment of Object.values(server.environments)) servers.set(environment, server);
}

/** Transforms a module, and records what it reads in place of the last record. */
export async function transformInServer(
	expander: Expander,
	context: PluginContext,
	environment: DevEnvironment,
	source: string,
	target: Target
) {
	const silent = serverHost(environment);
	const host: Host = {
		resolve: silent.resolve,
		warn: rollupHost(context).warn,
		watch(file) {
			// The server watches only its root unasked.
			const isOutside = !toPosix(file).startsWith(`${environment.config.root}/`);
			if (isOutside) servers.get(environment)?.watcher.add(file);
		}
	};
	const dependent: Dependent = new Reading();
	if (!records.has(environment)) records.set(environment, new Map());
	records.get(environment)!.set(target.filename, dependent);

	const result = await dependent.record(host, (host) =>
		transformModule(expander, context, source, target, { host })
	);
	if (dependent.settled && dependent.files.size) {
		const expand = (host: Host) => expander.expand(source, target, host);
		dependent.recheck = () => givesTheSame(dependent, result?.code, silent, expand);
	}
	return result;
}

async function givesTheSame(
	before: Reading,
	code: string | undefined,
	host: Host,
	expand: (host: Host) => Promise<{ code: string } | undefined>
): Promise<boolean> {
	const now = new Reading();
	// The transform that follows reports a failure.
	const result = await now.record(host, expand).catch(() => undefined);
	const readsMore = [...now.files].some((file) => !before.files.has(file));
	return now.settled && !readsMore && result?.code === code;
}

/** The files whose output this change may alter. */
export function dependentsOf(environment: Environment, file: string, change: Change) {
	const all: [string, Dependent][] = [...(records.get(environment) ?? []), ...preprocessorReadings];
	return all.filter(
		([, { files, settled }]) => files.has(file) || (change === 'create' && !settled)
	);
}

/** Vite tells one environment of a change, and it concerns all of that server's. */
export async function invalidateDependents(told: Environment, file: string, change: Change) {
	for (const environment of Object.values(servers.get(told)?.environments ?? {})) {
		if (change === 'delete') records.get(environment)?.delete(file);
		// Most edits leave an origin's props alone, and then Svelte need not compile its users again.
		await Promise.all(
			dependentsOf(environment, file, change).map(async ([, dependent]) => {
				dependent.isCurrent = change === 'update' && (await dependent.recheck?.());
			})
		);
		for (const module of staleModules(environment, file, change)) {
			environment.moduleGraph.invalidateModule(module);
		}
	}
}

/** Adds the dependents to a hot update. One that failed has no imports for Vite to follow. */
export function withDependents(
	environment: DevEnvironment,
	file: string,
	change: Change,
	modules: EnvironmentModuleNode[]
): EnvironmentModuleNode[] | undefined {
	const stale = staleModules(environment, file, change);
	if (stale.length === 0) return;
	// Vite sends no update for a module that never loaded, and the page would keep its error.
	const neverLoaded = stale.some((module) => module.isSelfAccepting === undefined);
	if (neverLoaded) environment.hot.send({ type: 'full-reload' });
	return [...new Set([...modules, ...stale])];
}

const staleModules = (environment: DevEnvironment, file: string, change: Change) =>
	dependentsOf(environment, file, change)
		.filter(([, { isCurrent }]) => !isCurrent)
		.flatMap(([filename]) => [...(environment.moduleGraph.getModulesByFile(filename) ?? [])]);
