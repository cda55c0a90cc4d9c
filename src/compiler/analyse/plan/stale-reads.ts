// Svelte warns of a read that takes only the first value of a prop, a rest or a derived. Our output
// changes which variables are those, so this finds where it must give back or take away the warning.
import type { Identifier } from 'acorn';
import { ancestors, callOf, contains, declaratorOf, nameOf, parentOf } from '../../ast.js';
import { warnsOfReadingRest } from '../../svelte-version.js';
import { bindingsOf, type LiveDeclaration } from '../component/live-declarations.js';
import { isReadOnce } from '../component/reads.js';
import type { Analysis } from '../index.js';
import { isWritten } from '../names/macros.js';
import { readsAsStore, RUNES } from '../names/runes.js';
import { isReassigned, type Binding } from '../names/scope.js';
import type { ComponentPlan } from './index.js';
import type { Shapes } from './shape.js';

export interface StaleReads {
	/** The reads of which Svelte would warn only in the output. */
	quiet: Identifier[];
	/** The reads of an author's prop that go to its cell, where Svelte would no longer see them. */
	ofProps: Set<Identifier>;
	/** The variables that stand for a rest of the props, and must be deriveds to be warned of. */
	rests: Set<Identifier>;
}

export function planStaleReads(
	live: LiveDeclaration[],
	component: ComponentPlan | undefined,
	shapes: Shapes,
	analysis: Analysis
): StaleReads {
	const found: StaleReads = { quiet: [], ofProps: new Set(), rests: new Set() };
	if (analysis.legacy) return found;
	for (const declaration of live) found.quiet.push(...neverStale(declaration, shapes, analysis));
	if (!component) return found;

	const { own } = component;
	const isFollowed = (id: Identifier) =>
		contains(own!.declarator, id) || isPassedLive(id, analysis);
	for (const id of component.props.flatMap(({ redirected = [] }) => redirected)) {
		if (isReadOnce(id, analysis) && !isWritten(id, analysis) && !isFollowed(id))
			found.ofProps.add(id);
	}

	for (const { id, name, references } of restsOf(component, analysis)) {
		const reads = references.filter((each) => isReadOnce(each, analysis));
		const passed = reads.filter((each) => isPassedLive(each, analysis));
		if (reads.length > passed.length && warnsOfReadingRest()) {
			found.rests.add(id!);
			found.quiet.push(...passed);
		} else if (RUNES.has(`$${name}`) && (id === own?.whole || id === own?.rest)) {
			// Its name alone makes it a derived.
			found.quiet.push(...reads);
		}
	}
	return found;
}

/** The reads of a destructured method, plain field or `props`. Only we make a derived of those. */
function neverStale(
	declaration: LiveDeclaration,
	shapes: Shapes,
	analysis: Analysis
): Identifier[] {
	const { source, declarator } = declaration;
	if (!source || source.member || analysis.macros.get(source.call)!.name === 'for') return [];
	const { fixed = [], keys = [] } = shapes.get(source.call.start) ?? {};

	return bindingsOf(declaration, analysis).flatMap(({ id, references }) => {
		const property = ancestors(id!).find((node) => node.type === 'Property');
		if (!property || parentOf(property) !== declarator.id) return [];
		const isFixed = ['props', ...keys, ...fixed].includes(nameOf(property)!);
		// What is called is taken for a method, since one may be added where the shape does not show it.
		return references.filter((each) => (isFixed || callOf(each)) && isReadOnce(each, analysis));
	});
}

/** The variables that are a rest element, or all of `$props()`, by hand but not in the output. */
function restsOf({ calls, own, open }: ComponentPlan, analysis: Analysis): Binding[] {
	if (readsAsStore('$derived', analysis)) return [];
	const ofTags = calls.flatMap(({ call, tag }) => {
		const declarator = tag === undefined ? undefined : declaratorOf(call);
		// Svelte cannot export a derived.
		const isPlain = declarator && parentOf(parentOf(declarator)!)!.type === 'Program';
		return isPlain ? declarator.id : [];
	});
	return [own?.whole, open ? own?.rest : undefined, ...ofTags].flatMap((id) => {
		const binding = id && analysis.scan.declared.get(id);
		return binding && !isReassigned(binding) ? binding : [];
	});
}

/** By hand, a prop of `$origin.create` would be a getter. */
const isPassedLive = (id: Identifier, { creations }: Analysis): boolean =>
	creations.some(
		({
			call: {
				arguments: [, props]
			}
		}) => props && contains(props, id)
	);
