// A component's one `$props()` declaration: the author's, extended, or a new one.
import type { ObjectPattern } from 'acorn';
import type { NamedProp, OwnProps } from '../analyse/component/own-props.js';
import { RUNES } from '../analyse/names/runes.js';
import type { ComponentPlan } from '../analyse/plan/index.js';
import type { StaleReads } from '../analyse/plan/stale-reads.js';
import { contains, parentOf, withoutAnnotation } from '../ast.js';
import { KNOWS_REST_WARNING } from '../svelte-version.js';
import type { Emitter } from './emitter.js';
import { accessors, declareCells, nameProp, type DeclaredProp } from './prop-cells.js';
import { replaceReference } from './references.js';
import { key, object } from './text.js';
import { keepWarning } from './warnings.js';

export interface Declared {
	props: Map<string, DeclaredProp>;
	/** Undefined if nothing needs the props that are not named. */
	rest: string | undefined;
	/** A set that gains, at run time, the props of origins whose shape is not known. */
	claimed: string | undefined;
}

/** Svelte warns that a rest element hides props from a custom element; an added one hides none. */
const ignoreRest = ({ rest }: Declared): string =>
	rest && KNOWS_REST_WARNING ? '/* svelte-ignore custom_element_props_identifier */ ' : '';

export function declareProps(plan: ComponentPlan, stale: StaleReads, emitter: Emitter): Declared {
	const { own, calls, withAttachments } = plan;
	const props = new Map(plan.props.map((prop) => [prop.name, nameProp(prop, plan, emitter)]));
	const entries = [...props.values()].flatMap((prop) => emitEntries(prop, stale, emitter));

	const needsRest =
		plan.open || withAttachments.size > 0 || calls.some(({ macro }) => macro === 'for');
	let rest = plan.open ? undefined : own?.rest?.name;
	if (needsRest || own?.whole) rest ??= emitter.fresh('rest');
	const claimed = plan.open ? emitter.fresh('claimed') : undefined;
	if (claimed) emitter.instanceStart.push(`const ${claimed} = ${emitter.helper('__newClaims')}();`);
	const declared = { props, rest, claimed };

	const cells = [...props.values()].flatMap((prop) => declareCells(prop, emitter));
	const further = [...cells, ...(own ? standInFor(own, declared, stale, emitter) : [])]
		.map((declarator) => `, ${declarator}`)
		.join('');
	if (own) extend(own, entries, further, declared, emitter);
	else {
		const pattern = ignoreRest(declared) + patternOf(entries, declared);
		emitter.instanceStart.push(`let ${pattern} = ${emitter.rune('$props')}()${further};`);
	}
	return declared;
}

/** Edits the author's entry for a prop, and returns those that must be added before it. */
function emitEntries(prop: DeclaredProp, stale: StaleReads, emitter: Emitter): string[] {
	const { name, variable, passed, own, access, redirected, shown } = prop;
	// Of two entries for one prop, a custom element's property is the last.
	const added = passed ? [`${key(name)}: ${passed}`] : [];
	const entry = () =>
		`${key(name)}: ${variable}${access === 'bindable' ? ` = ${emitter.rune('$bindable')}()` : ''}`;
	if (!own) return [...added, entry()];

	if (redirected) {
		emitter.editor.replace(own.property.start, own.property.end, entry());
		for (const id of redirected) {
			// Another prop's default is evaluated before any cell exists.
			const inPattern = contains(parentOf(own.property)!, id);
			const read = inPattern ? variable : `${shown}.value`;
			if (stale.ofProps.has(id)) keepWarning(id, read, variable, emitter);
			else replaceReference(id, read, emitter);
		}
	} else if (access === 'bindable' && !own.bindable) {
		makeBindable(own, emitter);
	}
	return added;
}

const patternOf = (entries: string[], { rest }: Declared): string =>
	object(rest ? [...entries, `...${rest}`] : entries);

function makeBindable({ property }: NamedProp, emitter: Emitter): void {
	const { value } = property;
	const rune = emitter.rune('$bindable');
	if (value.type === 'AssignmentPattern') emitter.editor.wrap(value.right, `${rune}(`, ')');
	else emitter.editor.wrap(property, '', ` = ${rune}()`);
}

/** `further` is the declarators that follow that of `$props()`. */
function extend(
	own: OwnProps,
	entries: string[],
	further: string,
	declared: Declared,
	emitter: Emitter
): void {
	const { editor } = emitter;
	const { declaration, declarator, whole, moveAbove } = own;
	const range = withoutAnnotation(declarator.id);
	const rewritten = whole || !(declarator.id as ObjectPattern).properties.length;
	const pattern = patternOf(entries, declared);
	const ignore = own.rest || whole ? '' : ignoreRest(declared);
	if (!rewritten) extendPattern(own, entries, declared, emitter);

	if (moveAbove) {
		const copy = () => (rewritten ? pattern : emitter.copy(range, 'pattern'));
		editor.wrap(moveAbove, () => `let ${ignore}${copy()} = $props()${further}; `);
		const alone = declaration.declarations.length === 1;
		const { start, end } = alone ? declaration : declarator;
		return editor.replace(start, end, alone ? ';' : '{} = {}');
	}
	if (rewritten) editor.replace(range.start, range.end, pattern);
	editor.wrap(declarator, ignore, further);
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
function standInFor(
	own: OwnProps,
	declared: Declared,
	stale: StaleReads,
	emitter: Emitter
): string[] {
	const variable = own.whole ?? (declared.claimed && own.rest);
	if (!variable) return [];
	const readOnly = () => accessors([...declared.props.values()], () => false, emitter);
	const value = own.whole
		? `${emitter.helper('__allProps')}(${readOnly()}, ${restValue(declared)})`
		: unclaimed(declared, emitter);
	// Only a variable that a rune initialises may be named like one.
	const needsRune = RUNES.has(`$${variable.name}`) || stale.rests.has(variable);
	return [`${variable.name} = ${needsRune ? `${emitter.rune('$derived')}(${value})` : value}`];
}

/** Svelte warns about a direct read, though the object stays live. */
export const restValue = ({ rest }: Declared): string => `(() => ${rest})()`;

export const unclaimed = (declared: Declared, emitter: Emitter): string =>
	declared.claimed
		? `${emitter.helper('__unclaimed')}(${restValue(declared)}, ${declared.claimed})`
		: restValue(declared);
