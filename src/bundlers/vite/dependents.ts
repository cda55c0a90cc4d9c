// Which files each module's expansion read, in the dev server. When an import of a module changes,
// Vite reuses that module's old output, whatever `addWatchFile` was told.
import type { DevEnvironment, Environment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { toPosix } from '../../files/paths.js';
import type { Host } from '../expander.js';
import { preprocessorReadings, track, type Readings } from '../readings.js';

export type Change = 'create' | 'update' | 'delete';

// These outlive a plugin, as Vitest loads the config again for the server of its browser.
const readings = new WeakMap<Environment, Readings>();
const servers = new WeakMap<Environment, ViteDevServer>();

export function registerServer(server: ViteDevServer): void {
	for (const environment of Object.values(server.environments)) servers.set(environment, server);
}

/** Runs an expansion of `filename`, and records what it reads in place of the last record. */
export function trackInServer<Result>(
	environment: DevEnvironment,
	filename: string,
	host: Host,
	expand: (host: Host) => Promise<Result>
): Promise<Result> {
	if (!readings.has(environment)) readings.set(environment, new Map());
	const watch = (file: string) => {
		// The server watches only its root unasked.
		const isOutside = !toPosix(file).startsWith(`${environment.config.root}/`);
		if (isOutside) servers.get(environment)?.watcher.add(file);
	};
	return track(readings.get(environment)!, filename, { ...host, watch }, expand);
}

/** The files whose output may be different after this change. */
export function dependentsOf(environment: Environment, file: string, change: Change): string[] {
	return [...(readings.get(environment) ?? []), ...preprocessorReadings]
		.filter(([, { files, settled }]) => files.has(file) || (change === 'create' && !settled))
		.map(([filename]) => filename);
}

/** Vite tells one environment of a change, and it concerns all of that server's. */
export function invalidateDependents(told: Environment, file: string, change: Change): void {
	for (const environment of Object.values(servers.get(told)?.environments ?? {})) {
		if (change === 'delete') readings.get(environment)?.delete(file);
		for (const module of affectedModules(environment, file, change)) {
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
	const affected = affectedModules(environment, file, change);
	if (affected.length === 0) return;
	// Vite sends no update for a module that never loaded, and the page would keep its error.
	const neverLoaded = affected.some((module) => module.isSelfAccepting === undefined);
	if (neverLoaded) environment.hot.send({ type: 'full-reload' });
	return [...new Set([...modules, ...affected])];
}

const affectedModules = (environment: DevEnvironment, file: string, change: Change) =>
	dependentsOf(environment, file, change).flatMap((filename) => [
		...(environment.moduleGraph.getModulesByFile(filename) ?? [])
	]);
