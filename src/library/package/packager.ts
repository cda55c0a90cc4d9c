import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { messageOf, OriginError } from '../../compiler/diagnostic.js';
import { findConfig, readConfig } from '../../declarations/project.js';
import { loadToolchain, type Toolchain } from '../../declarations/toolchain.js';
import { folderOnDisk } from '../../files/folders.js';
import { isDeclaration, isInside, pathOnDisk } from '../../files/paths.js';
import { readIfMatches, statFile } from '../../files/read.js';
import { createResolver, type Resolver } from '../../files/resolver.js';
import { Transformer } from '../../transform/transformer.js';
import { detachDeclaration } from '../detach-declaration.js';
import { expandCode } from '../expand-code.js';
import { isCode, isCopy, MENTION, packagedName } from '../names.js';
import { declarationFor, warnOfNamesakes } from '../namesakes.js';
import { planMapped } from '../plan-declarations.js';
import { Plan } from '../plan.js';
import { holdsSources } from '../process.js';
import { findPackage, placeCopy, warnOfUnpublished } from '../published.js';
import { findMacros } from '../repair-declarations.js';
import { sourceOf } from '../source-folder.js';
import type { Declared } from './declarer.js';
import { deliver } from './deliver.js';
import { withScratch } from './scratch.js';
import { SveltePackage } from './svelte-package.js';
import { scriptErrors } from './syntax.js';
import { DeclarerThread } from './thread.js';
import { readTree } from './tree.js';

export interface Options {
	input?: string;
	output: string;
	tsconfig?: string;
	preserveOutput: boolean;
	types: boolean;
	inlineDependencies: boolean;
	/** Hears of each file that a build reads. */
	onRead(file: string): void;
}

export interface Report {
	/** Both by their names in the output. */
	written: string[];
	removed: string[];
	/** What svelte-package has to say. */
	advice: string[];
	warnings: string[];
	errors: string[];
}

/**
 * Builds a library in a scratch folder, and changes the output only once all of it is right. Every
 * build stages every file, so none can be stale. What is compiled and declared is kept for the next.
 */
export class Packager {
	#transformer = new Transformer();
	/** The names of the files that the last good build made. */
	#made: Set<string> | undefined;

	private constructor(
		readonly input: string,
		readonly output: string,
		private readonly options: Options,
		/** The tsconfig that was named, or else the input's. */
		private readonly config: string | undefined,
		private readonly tool: SveltePackage,
		private readonly declarer: DeclarerThread | undefined,
		private readonly toolchain: Toolchain
	) {}

	static async create(options: Options): Promise<Packager> {
		const root = pathOnDisk('.');
		const tool = await SveltePackage.load(root);
		const input = folderOnDisk(options.input ?? relative(root, tool.lib));
		const output = futureFolder(options.output);
		const holdsOurs = [root, tool.outDir].some((folder) => isInside(output, folder));
		if (holdsOurs || holdsSources(options.output, output, input)) {
			throw new Error(
				`The output, "${options.output}", holds sources or lies among them. Name a folder of its own.`
			);
		}
		const tsconfig = options.tsconfig && resolve(root, options.tsconfig);
		if (tsconfig && !existsSync(tsconfig)) {
			throw new Error(`The file "${options.tsconfig}" does not exist.`);
		}
		const config = tsconfig ?? findConfig(join(input, 'index.ts'));
		const settings = { root, input, aliases: tool.aliases, tsconfig: config };
		const declarer = options.types ? new DeclarerThread(settings) : undefined;
		const toolchain = await loadToolchain();
		return new Packager(input, output, { ...options, tsconfig }, config, tool, declarer, toolchain);
	}

	build(): Promise<Report> {
		return withScratch(this.tool.outDir, (scratch) => this.#build(scratch));
	}

	async #build(scratch: string): Promise<Report> {
		const { input, output, options, config } = this;
		if (config) {
			options.onRead(config);
			// svelte-package fails as it words this error.
			readConfig(this.toolchain.ts, config);
		}
		const stage = join(scratch, 'output');
		const names = readTree(input, { followsLinks: true }).files;
		const sources = names.map((name) => join(input, name));
		const code = names.filter(isCode).map((name) => join(output, name));
		const published = findPackage(output, code);
		const plan = new Plan(
			stage,
			{ transformer: this.#transformer, resolve: this.#resolver() },
			(name) => join(stage, relative(output, placeCopy(name, output, code, published)))
		);
		const { warnings, errors } = plan;
		const report: Report = { written: [], removed: [], advice: [], warnings, errors };

		// The sources come first, since only an error in those has its true place.
		const macros = await findMacros(plan, sources.filter(isCode));
		if (errors.length > 0) return report;

		const declaring = this.declarer?.declare({ sources, ...macros });
		let staged: string[] = [];
		await plan.attempt(async () => {
			for (const filename of sources.filter((it) => isCode(it) && !macros.withMacros.has(it))) {
				const source = readFileSync(filename, 'utf8');
				errors.push(...scriptErrors(this.toolchain.ts, { filename, source }));
			}
			if (errors.length === 0) staged = await this.#stage(plan, scratch, report);
		});
		const declared = await declaring;
		for (const file of declared?.read ?? []) options.onRead(file);
		if (errors.length > 0) return report;

		if (declared) this.#planDeclarations(plan, declared);
		const planned = () => [...plan.texts.keys()].map((file) => relative(stage, file));
		const made = new Set([...staged, ...planned()]);
		const { stale, kept } = this.#sortOthers(made);
		for (const name of kept) await plan.attempt(() => this.#keep(plan, name));
		if (errors.length > 0) return report;

		for (const [file, text] of plan.copies()) plan.texts.set(file, text);
		for (const [file, text] of plan.texts) write(file, text);
		const copies = planned().filter(isCopy);
		warnOfNamesakes(
			plan,
			[...made].filter(isDeclaration).map((name) => join(stage, name))
		);
		const delivered = planned().map((name) => join(output, name));
		if (published) warnOfUnpublished(warnings, published, delivered);

		await hearSignals();
		report.removed = stale.filter((name) => !copies.includes(name));
		report.written = deliver(stage, output, report.removed);
		this.#made = new Set([...made, ...copies]);
		return report;
	}

	/** One for each build, which asks about each import several times. */
	#resolver(): Resolver {
		const resolve = createResolver({ aliases: this.tool.aliases });
		const answers = new Map<string, Promise<string | undefined>>();
		return async (specifier, importer) => {
			const key = `${dirname(importer)}\0${specifier}`;
			if (!answers.has(key)) answers.set(key, resolve(specifier, importer));
			const file = await answers.get(key);
			if (file) this.options.onRead(file);
			return file;
		};
	}

	/** Has svelte-package fill the stage, and plans each file's final text. Returns their names. */
	async #stage(plan: Plan, temporary: string, report: Report): Promise<string[]> {
		const { input, options } = this;
		await hearSignals();
		const { tsconfig } = options;
		report.advice = await this.tool.stage({ input, output: plan.output, temporary, tsconfig });
		const staged = readTree(plan.output).files;
		for (const name of staged) await plan.attempt(() => this.#finish(plan, name));
		return staged;
	}

	#planDeclarations(plan: Plan, { declarations, hasMaps, warnings, errors }: Declared): void {
		plan.warnings.push(...warnings);
		plan.errors.push(...errors);
		for (const [source, emitted] of declarations) {
			const file = declarationFor(join(plan.output, packagedName(relative(this.input, source))));
			const text = this.#detach(plan, file, emitted.text);
			const delivered = join(this.output, relative(plan.output, file));
			if (hasMaps) planMapped(plan, file, { ...emitted, text, source }, delivered);
			else plan.texts.set(file, text);
		}
	}

	#detach(plan: Plan, file: string, text: string): string {
		if (!MENTION.test(text)) return text;
		return detachDeclaration(this.toolchain.ts, text, plan.typesFrom(file));
	}

	/** Plans a staged file's final text. Its imports lead to the sources, which have the same shapes. */
	async #finish(plan: Plan, name: string): Promise<void> {
		const file = join(plan.output, name);
		if (isDeclaration(name)) {
			const text = readIfMatches(file, MENTION);
			if (text) plan.texts.set(file, this.#detach(plan, file, text));
		}
		if (!isCode(name)) return;

		const seenAs = join(this.input, name);
		try {
			await expandCode(plan, file, this.options.inlineDependencies, seenAs);
		} catch (cause) {
			const source = sourceOf(file, { input: this.input, output: plan.output });
			if (!source || source === seenAs) throw cause;
			if (!(cause instanceof OriginError) || cause.filename !== seenAs) {
				throw new Error(messageOf(cause).replace(seenAs, source), { cause });
			}
			const { reason, code, frame } = cause;
			throw new Error(`${source}: ${reason} (${code}) svelte-package made this of it:\n${frame}`, {
				cause
			});
		}
	}

	/** As with svelte-package, only the first build clears the output of what others put there. */
	#sortOthers(made: Set<string>): { stale: string[]; kept: string[] } {
		const present = existsSync(this.output) ? readTree(this.output).files : [];
		const others = present.filter(
			(name) => !made.has(name) && !name.split(sep).includes('node_modules')
		);
		const isStale = (name: string) => this.#made?.has(name) ?? !this.options.preserveOutput;
		return { stale: others.filter(isStale), kept: others.filter((name) => !isStale(name)) };
	}

	/** Code that stays in the output may need its parts of the runtime's copy, which is made anew. */
	async #keep(plan: Plan, name: string): Promise<void> {
		const file = join(this.output, name);
		const text = isCode(name) && !isCopy(name) && statFile(file) && readIfMatches(file, MENTION);
		if (!text) return;
		write(join(plan.output, name), text);
		await expandCode(plan, join(plan.output, name), this.options.inlineDependencies, file);
	}
}

/** A build keeps the event loop busy, and Ctrl-C is heard only in a whole turn of that. */
async function hearSignals(): Promise<void> {
	await setImmediate();
	await setImmediate();
}

function write(file: string, text: string): void {
	mkdirSync(dirname(file), { recursive: true });
	writeFileSync(file, text);
}

/** The one spelling of a folder that need not exist yet. */
function futureFolder(path: string): string {
	if (existsSync(path)) return folderOnDisk(path);
	return join(futureFolder(dirname(resolve(path))), basename(resolve(path)));
}
