import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isComponent } from '../compiler/detect.js';
import { messageOf } from '../compiler/diagnostic.js';
import { MACRO_HINT } from '../compiler/index.js';
import { nameOnDisk } from '../files/paths.js';
import { hasContent, readIfMatches } from '../files/read.js';
import { createResolver, type Resolver } from '../files/resolver.js';
import { removeFile, writeAtomically } from '../files/write.js';
import { OfferReader } from '../offer/read.js';
import type { Component } from './component-module.js';
import { Emitter } from './emitter.js';
import { HEADER, isGenerated, isHandWritten } from './marker.js';
import { searchFiles } from './search.js';
import { withPrettierIgnores } from './syntax.js';
import { loadToolchain } from './toolchain.js';

export interface Report {
	written: string[];
	removed: string[];
	unchanged: string[];
	warnings: string[];
	errors: string[];
}

export interface SidecarOptions {
	dryRun?: boolean;
	resolve?: Resolver;
	/** Hears of each file outside the folder that a declaration may depend on, and of some inside. */
	onRead?(file: string): void;
}

const emptyReport = (): Report => ({
	written: [],
	removed: [],
	unchanged: [],
	warnings: [],
	errors: []
});

const sidecarOf = (component: string) => `${component}.d.ts`;

/** The `X.svelte.d.ts` files under one folder. */
export class Sidecars {
	#directory: string;
	#dryRun: boolean;
	#offers: OfferReader;
	#onRead: SidecarOptions['onRead'];
	#emitter?: Emitter;
	/** For each component whose sidecar is up to date, what it was made from. */
	#inputs = new Map<string, { component: Component; imports: Set<string>; misfit?: string }>();

	constructor(directory: string, { dryRun = false, resolve, onRead }: SidecarOptions = {}) {
		this.#directory = directory;
		this.#dryRun = dryRun;
		this.#onRead = onRead;
		this.#offers = new OfferReader(resolve ?? createResolver({ root: directory }));
	}

	/** Brings them up to date. After the first time, `changed` can name the only files that differ. */
	async update(changed?: string[]): Promise<Report> {
		const report = emptyReport();
		const files = searchFiles(this.#directory);
		const components = new Map<string, Component>();
		const kept = new Set<string>();

		// SvelteKit's route files have no parent that the user writes.
		for (const file of files.filter((file) => isComponent(file) && basename(file)[0] !== '+')) {
			try {
				const component = await this.#describe(file);
				if (!component) continue;
				const obstacle = obstacleTo(file);
				if (obstacle) report.warnings.push(`${file} gets no declaration: ${obstacle}`);
				else components.set(file, component);
			} catch (error) {
				report.errors.push(messageOf(error));
				// The last good declaration serves better than none while the fault is mended.
				kept.add(sidecarOf(file));
			}
		}

		for (const [file, { component, imports }] of this.#inputs) {
			const same = isDeepStrictEqual(component, components.get(file));
			if (!same || !changed?.every((path) => !imports.has(path))) this.#inputs.delete(file);
		}

		// Removal comes first: after a rename that changes only case, the old file is also the new one.
		for (const file of components.keys()) kept.add(sidecarOf(file));
		this.#remove(
			files.filter((file) => !kept.has(file)),
			report
		);
		await this.#write(components, report);
		for (const { misfit } of this.#inputs.values()) if (misfit) report.errors.push(misfit);
		return report;
	}

	clean(): Report {
		const report = emptyReport();
		this.#remove(searchFiles(this.#directory), report);
		return report;
	}

	/** Whether a change to a file can change a declaration that is up to date. */
	dependsOn(file: string): boolean {
		return [...this.#inputs.values()].some(({ imports }) => imports.has(file));
	}

	async #describe(filename: string): Promise<Component | undefined> {
		const source = readIfMatches(filename, MACRO_HINT);
		if (source === undefined) return undefined;
		const description = await this.#offers.describe({ filename, source }, this.#onRead);
		return description && { filename, source, description };
	}

	async #write(components: Map<string, Component>, report: Report): Promise<void> {
		const stale = [...components.keys()].filter(
			(file) => !this.#inputs.has(file) || !existsSync(sidecarOf(file))
		);
		if (stale.length === 0) return;
		const toolchain = await loadToolchain();
		this.#emitter ??= new Emitter(toolchain);

		for (const [file, declaration] of this.#emitter.emit(stale, components, this.#onRead)) {
			if ('error' in declaration) {
				report.errors.push(declaration.error);
				continue;
			}
			const sidecar = sidecarOf(file);
			const text = HEADER + withPrettierIgnores(toolchain.ts, declaration.text);
			const same = hasContent(sidecar, text);
			if (!same && !this.#dryRun) writeAtomically(sidecar, text);
			(same ? report.unchanged : report.written).push(sidecar);
			this.#inputs.set(file, {
				component: components.get(file)!,
				imports: declaration.dependencies,
				misfit: declaration.misfit()
			});
		}
	}

	#remove(files: string[], report: Report): void {
		for (const file of files.filter((file) => file.endsWith('.svelte.d.ts') && isGenerated(file))) {
			if (!this.#dryRun) removeFile(file);
			report.removed.push(file);
		}
	}
}

function obstacleTo(component: string): string | undefined {
	const sidecar = sidecarOf(component);
	if (isHandWritten(sidecar)) return `${basename(sidecar)} is not a generated file.`;
	const twin = [`${component}.ts`, `${component}.js`].find((file) => existsSync(file));
	return (
		twin &&
		`TypeScript would take it for that of ${nameOnDisk(twin)}. Rename one of the two, or give the component a typed $props() line.`
	);
}
