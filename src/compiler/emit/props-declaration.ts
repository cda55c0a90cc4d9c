// A component's one `$props()` declaration: the author's, extended, or a new one.
import type { ObjectPattern } from 'acorn';
import type { NamedProp, OwnProps } from '../analyse/component.js';
import { RUNES } from '../analyse/macros.js';
import type { Plan } from '../analyse/shaped.js';
import { withoutAnnotation } from '../ast.js';
import type { Emitter } from './emitter.js';
import { key, object, quote } from './text.js';

export interface DeclaredProp {
	name: string;
	variable: string;
	bindable: boolean;
}

export interface Declared {
	props: Map<string, DeclaredProp>;
	/** Undefined if nothing needs the props that are not named. */
	rest: string | undefined;
	/** A set that gains, at run time, the props of origins whose shape is not known. */
	claimed: string | undefined;
}

/** Svelte warns that a rest element hides props from a custom element; an added one hides none. */
const ignoreRest = ({ rest }: Declared, { source }: Emitter): string =>
	rest && source.includes('customElement')
		? '/* svelte-ignore custom_element_props_identifier */ '
		: '';

export function declareProps(
	own: OwnProps | undefined,
	needsRest: boolean,
	plan: Plan,
	emitter: Emitter
): Declared {
	const props = new Map<string, DeclaredProp>();
	for (const prop of own?.named ?? []) {
		const bindable = prop.bindable || !!plan.claimed.get(prop.name);
		if (bindable && !prop.bindable) makeBindable(prop, emitter);
		props.set(prop.name, { name: prop.name, variable: prop.local, bindable });
	}

	const entries: string[] = [];
	for (const [name, bindable] of plan.claimed) {
		if (props.has(name)) continue;
		const variable = emitter.fresh(name);
		props.set(name, { name, variable, bindable });
		entries.push(`${key(name)}: ${variable}${bindable ? ` = ${emitter.rune('$bindable')}()` : ''}`);
	}

	let rest = plan.open ? undefined : own?.rest?.name;
	if (needsRest || own?.whole) rest ??= emitter.fresh('rest');
	const claimed = plan.open ? emitter.fresh('claimed') : undefined;
	if (claimed) emitter.instanceStart.push(`const ${claimed} = new Set();`);
	const declared = { props, rest, claimed };

	if (own) extend(own, entries, declared, emitter);
	else {
		const pattern = patternOf(entries, declared);
		emitter.instanceStart.push(
			`let ${ignoreRest(declared, emitter)}${pattern} = ${emitter.rune('$props')}();`
		);
	}
	return declared;
}

const patternOf = (entries: string[], { rest }: Declared): string =>
	object(rest ? [...entries, `...${rest}`] : entries);

function makeBindable({ property }: NamedProp, emitter: Emitter): void {
	const { value } = property;
	const rune = emitter.rune('$bindable');
	if (value.type === 'AssignmentPattern') emitter.editor.wrap(value.right, `${rune}(`, ')');
	else emitter.editor.wrap(property, '', ` = ${rune}()`);
}

function extend(own: OwnProps, entries: string[], declared: Declared, emitter: Emitter): void {
	const { editor } = emitter;
	const { declaration, declarator, whole, moveAbove } = own;
	const range = withoutAnnotation(declarator.id);
	const rewritten = whole || !(declarator.id as ObjectPattern).properties.length;
	const pattern = patternOf(entries, declared);
	const ignore = own.rest || whole ? '' : ignoreRest(declared, emitter);
	const standIn = standInFor(own, declared, emitter);
	if (!rewritten) extendPattern(own, entries, declared, emitter);

	if (moveAbove) {
		const copy = () => (rewritten ? pattern : emitter.copy(range, 'pattern'));
		editor.wrap(moveAbove, () => `let ${ignore}${copy()} = $props()${standIn}; `);
		const alone = declaration.declarations.length === 1;
		const { start, end } = alone ? declaration : declarator;
		return editor.replace(start, end, alone ? ';' : '{} = {}');
	}
	if (rewritten) editor.replace(range.start, range.end, pattern);
	editor.wrap(declarator, ignore, standIn);
	// The setters of bindable props assign to these variables.
	if (declaration.kind === 'const') editor.replace(declaration.start, declaration.start + 5, 'let');
}

function extendPattern(own: OwnProps, entries: string[], { rest }: Declared, { editor }: Emitter) {
	const pattern = own.declarator.id as ObjectPattern;
	if (entries.length) editor.insert(pattern.start + 1, ` ${entries.join(', ')},`);
	if (!rest) return;
	if (!own.rest) {
		editor.replace(
			pattern.properties.at(-1)!.end,
			withoutAnnotation(pattern).end,
			`, ...${rest} }`
		);
	} else if (own.rest.name !== rest) {
		editor.replace(own.rest.start, own.rest.end, rest);
	}
}

/** A further declarator, for an author's variable that is no longer part of the pattern. */
function standInFor(own: OwnProps, declared: Declared, emitter: Emitter): string {
	const variable = own.whole ?? (declared.claimed && own.rest);
	if (!variable) return '';
	const readOnly = [...declared.props.values()].map((prop) => ({ ...prop, bindable: false }));
	const value = own.whole
		? `${emitter.helper('__allProps')}(${accessors(readOnly, emitter)}, ${restValue(declared)})`
		: unclaimed(declared, emitter);
	// Only a variable that a rune initialises may be named like one.
	const needsRune = RUNES.has(`$${variable.name}`);
	return `, ${variable.name} = ${needsRune ? `${emitter.rune('$derived')}(${value})` : value}`;
}

/** Svelte warns about a direct read, though the object stays live. */
export const restValue = ({ rest }: Declared): string => `(() => ${rest})()`;

export const unclaimed = (declared: Declared, emitter: Emitter): string =>
	declared.claimed
		? `${emitter.helper('__unclaimed')}(${restValue(declared)}, ${declared.claimed})`
		: restValue(declared);

export const readProp = ({ name, variable }: DeclaredProp, emitter: Emitter): string =>
	name in {} ? `${emitter.helper('__passed')}(${quote(name)}, ${variable})` : variable;

/** An object with a getter for each prop, and a setter for each bindable one. */
export function accessors(props: DeclaredProp[], emitter: Emitter): string {
	const next = emitter.name('value');
	return object(
		props.flatMap((prop) => [
			`get ${key(prop.name)}() { return ${readProp(prop, emitter)}; }`,
			...(prop.bindable ? [`set ${key(prop.name)}(${next}) { ${prop.variable} = ${next}; }`] : [])
		])
	);
}
