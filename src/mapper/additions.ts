// The lines that give each component its props. They are all that a result takes from other files.
import { MACRO_HINT } from '../compiler/detect.js';
import type { SourceFile } from '../compiler/diagnostic.js';
import { GLOBALS, ownFile } from '../files/own-package.js';
import { isInside, toPosix } from '../files/paths.js';
import { statFile } from '../files/read.js';
import type { Resolver } from '../files/resolver.js';
import { propsLines, type PropsLines } from '../offer/in-place.js';
import { OfferReader } from '../offer/read.js';
import { faultOf, type Fault } from './fault.js';

export interface Addition {
	lines?: PropsLines;
	/** Why the props are unknown. */
	fault?: Fault;
}

interface Remembered extends Addition {
	source: string;
	/** An origin was not found, and may be by now. */
	isPartial?: boolean;
	/** The state of each other file, when it was read. */
	stamps: Map<string, string>;
}

export class Additions {
	#remembered = new Map<string, Remembered>();
	#reader: OfferReader;

	constructor(
		readonly root: string,
		resolve: Resolver
	) {
		this.#reader = new OfferReader(resolve);
	}

	/** The other files that the additions were made from. */
	get inputs(): string[] {
		return [...this.#remembered.values()].flatMap(({ stamps }) => [...stamps.keys()]);
	}

	async of(file: SourceFile): Promise<Addition> {
		if (!MACRO_HINT.test(file.source)) return {};
		const known = this.#remembered.get(file.filename);
		if (known?.source === file.source && isCurrent(known)) return known;

		const addition: Remembered = { source: file.source, stamps: new Map() };
		try {
			const offer = await this.#reader.read(file, (it) => addition.stamps.set(it, stampOf(it)));
			addition.isPartial = offer?.isPartial;
			addition.lines = offer && propsLines(offer, this.#globalsFor(file.filename));
		} catch (error) {
			addition.fault = faultOf(error, file);
		}
		this.#remembered.set(file.filename, addition);
		return addition;
	}

	/** Another package may use the macros without depending on this one. */
	#globalsFor(component: string): string {
		return isInside(this.root, component) ? GLOBALS : toPosix(ownFile('dist/globals.js'));
	}
}

const isCurrent = ({ stamps, isPartial }: Remembered): boolean =>
	!isPartial && [...stamps].every(([file, stamp]) => stampOf(file) === stamp);

export function stampOf(file: string): string {
	const stats = statFile(file);
	return `${stats?.ctimeMs} ${stats?.size}`;
}
