import type { Program } from 'acorn';
import type { Analysis } from '../analyse/index.js';
import { readsAsStore } from '../analyse/names/runes.js';
import type { Node, Range } from '../ast.js';
import { RUNTIME_MODULE } from '../format.js';
import { KITS, type Kit, type Rune } from '../kits.js';
import type { ParsedScript } from '../parse/index.js';
import { frontMatterEnd } from '../parse/markdown.js';
import { HAS_ABORT_SIGNAL } from '../svelte-version.js';
import { Editor } from './editor.js';
import { object, oneLine, quote } from './text.js';

/** Where the output imports from. */
export interface Links {
	/** A module that holds `kitsModule`. Without it, each module declares the kits that it needs. */
	kits?: string;
	/**
	 * The output goes straight into a bundle. Any other may be published, and must then do for every
	 * Svelte in the peer range, and for the shape reader of every release.
	 */
	bundled?: boolean;
}

/** What the emitters share: the editor, fresh names, and the code that goes before the author's. */
export class Emitter {
	readonly source: string;
	readonly editor: Editor;
	/** The runes that the output gains. */
	readonly runes = new Set<Rune>();
	/** Statements for the start of the instance script. */
	readonly instanceStart: string[] = [];
	/** The object literals whose properties a macro rewrites. */
	readonly expandedLiterals: Set<Node | undefined>;
	/** The values that `$origin.create` calls pass. */
	readonly createdWith: Set<Node>;

	#taken: Set<string>;
	#counts = new Map<string, number>();
	#shared = new Map<string, string>();
	#imports = new Map<string, string[]>();
	#declarations: string[] = [];

	constructor(
		readonly analysis: Analysis,
		readonly links: Links
	) {
		this.source = analysis.scan.file.source;
		this.editor = new Editor(this.source);
		const { creations, definitions, schemas } = analysis;
		this.expandedLiterals = new Set(
			[...creations, ...definitions, ...schemas].map(({ literal }) => literal)
		);
		this.createdWith = new Set(creations.flatMap(({ values }) => [...values.keys()]));
		this.#taken = new Set(this.source.match(/(?:__|origin\$)[\w$]*/g));
	}

	/** A name that nothing else in the file has. */
	fresh(hint: string): string {
		// Markdown would read a pair of `_` as emphasis.
		const [prefix, gap] = this.analysis.scan.file.isMarkdown ? ['origin$', '$'] : ['__', '_'];
		const base = prefix + hint.replace(/^_+/, '').replace(/[^a-z\d]/gi, () => gap);
		let count = this.#counts.get(base) ?? 0;
		let name = count ? base + gap + count : base;
		while (this.#taken.has(name)) name = base + gap + ++count;
		this.#counts.set(base, count);
		this.#taken.add(name);
		return name;
	}

	/** The same fresh name on each call. `introduce` runs on the first. */
	name(hint: string, introduce?: (name: string) => void): string {
		let name = this.#shared.get(hint);
		if (!name) {
			this.#shared.set(hint, (name = this.fresh(hint)));
			introduce?.(name);
		}
		return name;
	}

	/** The local name of an export of the runtime. */
	helper(exported: string): string {
		return this.import(exported, RUNTIME_MODULE);
	}

	kit(kit: Kit): string {
		// Whether a component is in runes mode must not depend on how it is linked.
		const shared = this.analysis.scan.file.kind === 'module' && this.links.kits;
		if (shared) return this.import(kit, shared);
		return this.name(kit, (name) => this.declare(this.#kitSource(kit, name)));
	}

	#kitSource(kit: Kit, name: string): string {
		const { uses, extras, declare, declareLegacy } = KITS[kit];
		if (this.analysis.legacy) {
			return declareLegacy(name, () => this.import('SvelteMap', 'svelte/reactivity'));
		}
		const withExtras = !readsAsStore(extras.uses, this.analysis);
		for (const rune of withExtras ? [...uses, extras.uses] : uses) this.rune(rune);
		const lendsSignal = kit === 'effects' && this.links.bundled && HAS_ABORT_SIGNAL;
		const signal = lendsSignal ? this.import('getAbortSignal', 'svelte') : undefined;
		return declare(name, withExtras ? extras.code : '', signal);
	}

	/** The local name of an import. */
	import(exported: string, from: string): string {
		return this.name(exported, (name) => {
			const specifier = name === exported ? name : `${exported} as ${name}`;
			this.#imports.set(from, [...(this.#imports.get(from) ?? []), specifier]);
		});
	}

	rune(rune: Rune): string {
		this.runes.add(rune);
		return rune;
	}

	/** Adds a module-level declaration. It must be hoisted, since import cycles can run code early. */
	declare(code: string): void {
		this.#declarations.push(code);
	}

	/** Adds a statement after the last one of the instance script. */
	atInstanceEnd(statement: string): void {
		const { body } = this.analysis.scan.instance.node as Program;
		this.editor.insert(body.at(-1)!.end, `; ${statement}`);
	}

	textOf({ start, end }: Range): string {
		return this.source.slice(start, end);
	}

	/** A one-line copy of a range, with its edits. */
	copy(range: Range, as: 'expression' | 'pattern' = 'expression'): string {
		return oneLine(this.editor.render(range), as, this.#isTypeScript);
	}

	/** A one-line copy of an expression as it was written. */
	plainCopy(range: Range): string {
		return oneLine(this.textOf(range), 'expression', this.#isTypeScript);
	}

	get #isTypeScript(): boolean {
		return this.analysis.scan.file.scripts.some((script) => script.typescript);
	}

	/** TypeScript may drop an import that only the markup or the other script uses. */
	#keepImports(host: ParsedScript): string {
		if (!host.typescript || this.analysis.scan.file.kind !== 'component') return '';
		if (
			this.editor.staysWithin(host) &&
			(host.context === 'instance' || !this.instanceStart.length)
		)
			return '';
		const names = [...this.#imports.values()]
			.flat()
			.map((specifier) => specifier.split(' ').at(-1));
		return `void [${names.join(', ')}]; `;
	}

	/** Puts the imports and declarations on lines that exist already. */
	writeHeader(): void {
		const { kind, scripts, isMarkdown } = this.analysis.scan.file;
		const imports = [...this.#imports]
			.map(([from, names]) => `import ${object(names)} from ${quote(from)};`)
			.join(' ');
		const module = scripts.find(({ context }) => context === 'module');
		const instance = scripts.find(({ context }) => context === 'instance');
		const fileStart = /^\uFEFF?(?:#!.*\r?\n)?/.exec(this.source)![0].length;
		const startOf = (script: Range) => Math.max(script.start, fileStart);
		const declarations = this.#declarations.join(' ');

		// Declarations must outlive one instance of a component, so they need a module script.
		const host = module ?? (kind === 'component' && declarations ? undefined : instance);
		if (host) {
			const last = host.program.body.at(-1)?.end ?? startOf(host);
			if (imports) this.editor.insert(startOf(host), `${imports} ${this.#keepImports(host)}`);
			if (declarations) {
				this.editor.insert(last, `${this.source[last - 1] === ';' ? '' : ';'} ${declarations}`);
			}
		} else if (imports) {
			// mdsvex puts the front matter's values into a module script only if it has the old spelling.
			const hasFrontMatter = isMarkdown && frontMatterEnd(this.source) > 0;
			const attribute = hasFrontMatter ? 'context="module"' : 'module';
			const script = `<script ${attribute}>${imports} ${declarations}</script>`;
			// Nothing may come before the front matter.
			if (!instance && isMarkdown) this.editor.insert(this.source.length, `\n\n${script}`);
			else this.editor.insert(instance?.tagEnd ?? fileStart, script);
		}
		if (this.instanceStart.length) {
			this.editor.insert(startOf(instance!), `${this.instanceStart.join(' ')} `);
		}
	}
}
