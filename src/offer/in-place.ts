// Writes an offer into the component itself, as the `$props()` line that an author could have written.
// svelte2tsx takes the type of a script's last `$props()`, and the bindings of them all.
import type { Choice, Offer } from './model.js';
import { join, mention, spell, textOf, type Passage } from './passage.js';
import { PropsType } from './props-type.js';

/** The type that gives the names of an annotation's misfits, if the lines have one. */
export const MISFITS = '$$Misfits';

/** For a writer that wants types to stand outside the instance script. */
export interface Outside {
	/** Whether a type means the same there. */
	takes(type: Passage): boolean;
	/** Declares an alias, and returns a reference to it. */
	declare(name: string, type: Passage): Passage;
}

export interface PropsLines {
	/** The end of the instance script, where everything is in scope. */
	at: number;
	pieces: Passage;
}

/** `globals` is the specifier by which the lines import this package's types. */
export function propsLines(offer: Offer, globals?: string, outside?: Outside): PropsLines {
	const { own, outline } = offer;
	const type = new PropsType(offer, globals);
	const lines: Passage[] = [];

	function declareHere(name: string, value: Passage): Passage {
		lines.push(aliasOf(name, value, outline.typescript));
		return mention(name);
	}
	/** TypeScript flattens an intersection when it prints it, so each member has a name if it can. */
	function declare(name: string, value: Passage): Passage {
		if (!outside) return declareHere(name, value);
		return outside.takes(value) ? outside.declare(name, value) : spell`(${value})`;
	}

	function typeOf({ type: named, expression }: Choice): Passage {
		const variable = `$$origin${lines.length}`;
		if (!named) lines.push(spell`const ${variable} = ${expression};`);
		const spelled = named ?? spell`typeof ${mention(variable)}`;
		if (!outside || outside.takes(spelled)) return spelled;
		// All that need be printed of a local origin. TypeScript cannot print a class's private members.
		return type.helper('SvelteOriginSchema', type.helper('PropsOf', spelled));
	}

	const ownType =
		own && (own.annotation ?? type.ofUntyped(own, (it) => spell`typeof ${mention(it)}`));
	const members = {
		own: ownType && declare('$$OwnProps', ownType),
		origins: offer.origins.map((origin, at) =>
			declare(`$$Props${at + 1}`, type.ofOrigin(origin, origin.choices.map(typeOf)))
		),
		elements: type.ofElements().map((text, at) => declare(`$$Element${at + 1}`, [{ text }]))
	};
	const whole = type.whole(members);
	// TypeScript would print a `@typedef` without the type parameters around it.
	const isBare = !outline.typescript && outline.generics.length > 0;
	const all = (isBare || outside?.takes(whole) ? declare : declareHere)('$$AllProps', whole);

	const misfits = type.misfits(members);
	if (misfits) {
		const agreement = type.agreement(declareHere(MISFITS, misfits));
		const check = outline.typescript
			? spell`0 satisfies ${agreement};`
			: spell`/** @satisfies {${agreement}} */ (0);`;
		lines.push([{ text: textOf(check), blames: own!.call }]);
	}

	// Unless the pattern has this word, svelte2tsx reads the rune as the store of a variable `props`.
	const pattern = `{ /* props */ ${bindings(offer).join(', ')} }`;
	lines.push(
		outline.typescript
			? spell`let ${pattern}: ${all} = $props();`
			: spell`/** @type {${all}} */ let ${pattern} = $props();`
	);
	return { at: outline.instanceEnd, pieces: spell`\n;\n${join(lines, '\n')}\n` };
}

export const aliasOf = (name: string, type: Passage, typescript: boolean): Passage =>
	typescript ? spell`type ${name} = ${type};` : spell`/** @typedef {${type}} ${name} */;`;

/** svelte2tsx sees no binding under a key in quotes, and markup that binds such a name does not parse. */
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

const bindings = ({ bindable, own }: Offer): string[] =>
	bindable
		.filter((name) => IDENTIFIER.test(name))
		.filter((name) => !own?.named.some((each) => each.name === name && each.bindable))
		.map((name, at) => `${name}: $$bound${at} = $bindable()`);
