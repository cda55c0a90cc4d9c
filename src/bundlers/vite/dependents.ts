import type { DevEnvironment, Environment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { toPosix } from '../../files/paths.js';
import type { Host } from '../expander.js';

type Change = 'create' | 'update' | 'delete';

interface Reading {
	files: Set<string>;
	/** False after an error or a warning, which a new file may mend. */
	settled: boolean;
}

/**
 * Which files each module's expansion read, in the dev server. When an import of a module changes,
 * Vite reuses that module's old output, whatever `addWatchFile` was told.
 */
export class Dependents {
	#readings = new WeakMap<DevEnvironment, Map<string, Reading>>();
	#servers = new WeakMap<Environment, ViteDevServer>();

	serve(server: ViteDevServer): void {
		for (const environment of Object.values(server.environments))
			this.#servers.set(environment, server);
	}

	/** Runs an expansion of `filename`, and records what it reads in place of the last record. */
	async track<Result>(
		environment: DevEnvironment,
		filename: string,
		host: Host,
		expand: (host: Host) => Promise<Result>
	): Promise<Result> {
		const reading: Reading = { files: new Set(), settled: false };
		this.#of(environment).set(filename, reading);
		let warned = false;
		const result = await expand({
			resolve: host.resolve,
			watch: (file) => {
				reading.files.add(toPosix(file));
				// The server watches only its root unasked.
				if (!toPosix(file).startsWith(`${environment.config.root}/`))
					this.#servers.get(environment)?.watcher.add(file);
			},
			warn(warning) {
				warned = true;
				host.warn(warning);
			}
		});
		reading.settled = !warned;
		return result;
	}

	/** Vite tells one environment of a change, and it concerns all of that server's. */
	invalidate(told: Environment, file: string, change: Change): void {
		for (const environment of Object.values(this.#servers.get(told)?.environments ?? {})) {
			if (change === 'delete') this.#of(environment).delete(file);
			for (const module of this.#affected(environment, file, change)) {
				environment.moduleGraph.invalidateModule(module);
			}
		}
	}

	/** Adds the dependents to a hot update. One that failed has no imports for Vite to follow. */
	hotUpdate(
		environment: DevEnvironment,
		file: string,
		change: Change,
		modules: EnvironmentModuleNode[]
	): EnvironmentModuleNode[] | undefined {
		const affected = this.#affected(environment, file, change);
		if (affected.length === 0) return;
		// Vite sends no update for a module that never loaded, and the page would keep its error.
		const neverLoaded = affected.some((module) => module.isSelfAccepting === undefined);
		if (neverLoaded) environment.hot.send({ type: 'full-reload' });
		return [...new Set([...modules, ...affected])];
	}

	#affected(environment: DevEnvironment, file: string, change: Change): EnvironmentModuleNode[] {
		return [...this.#of(environment)]
			.filter(([, { files, settled }]) => files.has(file) || (change === 'create' && !settled))
			.flatMap(([filename]) => [...(environment.moduleGraph.getModulesByFile(filename) ?? [])]);
	}

	#of(environment: DevEnvironment): Map<string, Reading> {
		const readings = this.#readings.get(environment) ?? new Map();
		this.#readings.set(environment, readings);
		return readings;
	}
}
