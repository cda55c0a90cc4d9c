import type { Component } from './component-module.js';
import { createHost, type ParseCache } from './host.js';
import { readProject } from './project.js';
import type { Toolchain } from './toolchain.js';

interface Settings {
	/** The folder that `$lib` means if the project's settings do not say. */
	lib?: string;
	/** Whether the checker will be asked for documentation, which is slow to parse. */
	readsComments?: boolean;
}

/** Makes TypeScript programs that know components, and parses each file once for all of them. */
export class Programs {
	#toolchain: Toolchain;
	#settings: Settings;
	// By settings, because TypeScript binds a parsed file to the ones that it first meets.
	#caches = new Map<string, ParseCache>();

	constructor(toolchain: Toolchain, settings: Settings) {
		this.#toolchain = toolchain;
		this.#settings = settings;
	}

	/** `components` has those that use macros, whether or not they are among `files`. */
	create(config: string | undefined, files: string[], components: Map<string, Component>) {
		const { ts } = this.#toolchain;
		const { options, ambient, configs } = readProject(ts, config, this.#settings.lib);
		const cache = this.#cacheFor(JSON.stringify(options));
		const { host, ...known } = createHost(this.#toolchain, options, components, cache);
		if (!this.#settings.readsComments) host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
		const program = ts.createProgram([...ambient, ...files.map(known.nameOf)], options, host);
		return { program, configs, ...known };
	}

	#cacheFor(settings: string): ParseCache {
		if (!this.#caches.has(settings)) this.#caches.set(settings, new Map());
		return this.#caches.get(settings)!;
	}
}
