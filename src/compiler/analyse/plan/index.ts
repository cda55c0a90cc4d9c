// The part of analysis that has to wait for the shapes of origins in other files.
import type { ObjectExpression } from 'acorn';
import { declaratorOf, nameOf, type Call } from '../../ast.js';
import { locate, type Diagnostic } from '../../diagnostic.js';
import { warnings } from '../../errors.js';
import { checkNotAssigned, type LiveDeclaration } from '../component/live-declarations.js';
import { findCustomElement } from '../component/options.js';
import type { ComponentProps } from '../component/props-calls.js';
import { lookalikeSchema } from '../definitions/outline.js';
import { findIdCalls } from '../definitions/this-binding.js';
import type { Analysis } from '../index.js';
import { readsAsStore } from '../names/runes.js';
import { checkShapes } from './checks.js';
import {
	directAccesses,
	needsAttachments,
	usesOfInstance,
	withComponentWrites,
	type PropAccess
} from './instance-variable.js';
import { canUseVariable, mutationOf, mutationsThrough, type Mutation } from './mutations.js';
import { planProps, type PlannedProp } from './props.js';
import { planStaleReads, type StaleReads } from './stale-reads.js';
import { staysLive, type Shapes } from './shape.js';

export interface Plan {
	shapes: Shapes;
	/** For a component that takes props through macros. */
	component: ComponentPlan | undefined;
	liveDeclarations: LiveDeclaration[];
	/** Set if the component lends its id to instances. `own` is the author's `$props.id()`. */
	id: { own: Call | undefined } | undefined;
	staleReads: StaleReads;
	warnings: Diagnostic[];
}

export interface ComponentPlan extends ComponentProps {
	props: PlannedProp[];
	/** Some origin has props that only the run can tell. */
	open: boolean;
	/** The `$origin.component` calls whose instance needs the component's attachments. */
	withAttachments: Set<Call>;
	accesses: PropAccess[];
	mutations: Mutation[];
	/** The props whose variable takes their name, without which Svelte does not warn of a mutation. */
	namesakes: Set<string>;
	/** `booleans` are the settings of props that Svelte would take for boolean by their default. */
	customElement: { booleans: ObjectExpression[] } | undefined;
}

export function plan(analysis: Analysis, found: Shapes): Plan {
	checkShapes(analysis, found);
	const shapes = withComponentWrites(found, analysis);
	const { props } = analysis;
	const liveDeclarations = analysis.liveDeclarations.filter((each) => staysLive(each, shapes));
	for (const declaration of liveDeclarations) checkNotAssigned(declaration, analysis);

	const component = props && planComponent(props, liveDeclarations, shapes, analysis);
	const all = [
		...lookalikeWarnings(analysis),
		...(component ? componentWarnings(component, shapes, analysis) : [])
	];
	const staleReads = planStaleReads(liveDeclarations, component, shapes, analysis);
	return {
		shapes,
		component,
		liveDeclarations,
		id: planId(analysis, shapes),
		staleReads,
		warnings: all
	};
}

function planComponent(
	declared: ComponentProps,
	liveDeclarations: LiveDeclaration[],
	shapes: Shapes,
	analysis: Analysis
): ComponentPlan {
	const shapeOf = (call: Call) => shapes.get(call.start)!;
	const instances = declared.calls.flatMap(({ macro, call }) =>
		macro === 'component' ? call : []
	);
	const element = findCustomElement(analysis.scan);
	const props = planProps(declared, shapes, !!element, analysis);
	const uses = new Map(instances.map((call) => [call, usesOfInstance(call, analysis)]));
	const accesses = instances.flatMap((call) =>
		directAccesses(shapeOf(call), uses.get(call), analysis)
	);

	const destructuredProps = liveDeclarations.filter(
		({ source }) => source?.member && uses.has(source.call) && shapeOf(source.call).complete
	);
	const byName = new Map(props.map((prop) => [prop.name, prop]));
	const mutations = [
		...accesses.flatMap(({ member }) => mutationOf(nameOf(member)!, member)),
		...props.flatMap(({ name, redirected = [] }) =>
			redirected.flatMap((id) => mutationOf(name, id))
		),
		...destructuredProps.flatMap((declaration) => mutationsThrough(declaration, analysis.scan))
	].filter((mutation) => canUseVariable(mutation, byName.get(mutation.prop), analysis.scan));

	const booleans = props.flatMap(({ name, own, users }) => {
		const isBoolean = users.some(({ call }) => shapeOf(call).booleans.includes(name));
		return (isBoolean && !own?.hasDefault && element?.untyped.get(name)) || [];
	});
	return {
		props,
		open: declared.calls.some(({ call, tag }) => tag === undefined && !shapeOf(call).complete),
		withAttachments: new Set(
			instances.filter((call) => needsAttachments(call, shapeOf(call), uses.get(call)))
		),
		accesses,
		mutations,
		namesakes: new Set(
			[...new Set(mutations.map(({ prop }) => prop))].filter((name) => analysis.scan.isFree(name))
		),
		customElement: element && { booleans },
		...declared
	};
}

function planId(analysis: Analysis, shapes: Shapes): Plan['id'] {
	const calls = [
		...analysis.ownCreations,
		...(analysis.props?.calls ?? []).map(({ call }) => call)
	];
	if (!calls.some((call) => shapes.get(call.start)?.needsId)) return;
	// Svelte takes `$props.id()` only in an instance script.
	if (!analysis.scan.instance.node) return;
	if (analysis.legacy || (!analysis.props && readsAsStore('$props', analysis))) return;
	const own = findIdCalls(analysis).find(
		(call) => !analysis.instanceCalls.has(call) && declaratorOf(call)
	);
	return { own };
}

const lookalikeWarnings = ({ definitions, scan }: Analysis): Diagnostic[] =>
	definitions.flatMap((definition) => {
		const member = lookalikeSchema(definition);
		return member ? locate(scan.file, member.property, warnings.props_without_schema()) : [];
	});

function componentWarnings(
	{ calls, own, props }: ComponentPlan,
	shapes: Shapes,
	{ scan }: Analysis
) {
	const found: Diagnostic[] = [];
	for (const { call, tag } of calls) {
		if (tag !== undefined || shapes.get(call.start)!.complete) continue;
		const factory = call.arguments[0]!;
		const text = scan.file.source.slice(factory.start, factory.end).replace(/\s+/g, ' ');
		const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
		found.push(locate(scan.file, factory, warnings.unknown_shape(short)));
	}
	const mismatch = own?.typedByOrigin && bindableMismatch(props);
	if (mismatch) found.push(locate(scan.file, own.declarator, mismatch));
	return found;
}

function bindableMismatch(props: PlannedProp[]) {
	const unmarked: string[] = [];
	const extra: string[] = [];
	for (const { name, own, users } of props) {
		const bindable = users.some((user) => user.bindable);
		if (bindable && !own?.bindable) unmarked.push(name);
		if (!bindable && own?.bindable && users.length) extra.push(name);
	}
	return unmarked.length + extra.length > 0 && warnings.bindable_mismatch(unmarked, extra);
}
