// A declaration file can name only what stands at the top level of the module that it is made from.
import { aliasOf, type Outside } from '../offer/in-place.js';
import type { Outline, Statement } from '../offer/outline.js';
import { join, namesIn, spell, textOf, type Passage } from '../offer/passage.js';

/** A store's value, or a name that `propsLines` declares in the instance script. */
const isMadeInside = (name: string) => name[0] === '$' && name !== '$origin' && name !== '$attrs';

/** The types that are put there, so that TypeScript prints them as they are written. */
export class TopLevel implements Outside {
	/** The types of the instance script that mean the same outside it. */
	readonly moved: Statement[];
	#outline: Outline;
	#aliases: Passage[] = [];
	/** What the instance script goes on declaring. */
	#inner = new Set<string>();

	constructor(outline: Outline) {
		this.#outline = outline;
		const { statements, imports, generics } = outline;
		const inner = statements.filter(({ context }) => context === 'instance');
		const outer = statements.filter(({ context }) => context === 'module');
		const taken = new Set([...imports.keys(), ...outer.flatMap(({ declares }) => declares)]);
		const isGeneric = (type: Passage) => generics.some(({ name }) => namesIn(type).includes(name));

		let moved = inner.filter(
			({ isType, declares, passage }) => isType && !taken.has(declares[0]!) && !isGeneric(passage)
		);
		// A type that stays keeps back those that mention it.
		for (let before = Infinity; moved.length < before;) {
			before = moved.length;
			this.#inner = new Set(inner.flatMap((each) => (moved.includes(each) ? [] : each.declares)));
			moved = moved.filter(({ passage }) => this.takes(passage));
		}
		this.moved = moved;
	}

	takes(type: Passage): boolean {
		return !namesIn(type).some((name) => this.#inner.has(name) || isMadeInside(name));
	}

	declare(name: string, type: Passage): Passage {
		const { generics, typescript } = this.#outline;
		if (generics.length === 0) {
			this.#aliases.push(aliasOf(name, type, typescript));
			return spell`${name}`;
		}
		const parameters = generics.map(({ name, constraint }) =>
			constraint ? spell`${name} extends ${constraint}` : name
		);
		// svelte2tsx writes TypeScript's syntax into the module of a JavaScript component too.
		this.#aliases.push(spell`type ${name}<${join(parameters, ', ')}> = ${type};`);
		return spell`${name}<${generics.map(({ name }) => name).join(', ')}>`;
	}

	get text(): string {
		return textOf(join(['', ...this.moved.map(({ passage }) => passage), ...this.#aliases], '\n'));
	}
}
