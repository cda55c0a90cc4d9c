// The part of analysis that has to wait for the shapes of origins in other files.
import type { Call } from '../ast.js';
import { locate, type Diagnostic } from '../diagnostic.js';
import { warnings } from '../errors.js';
import type { ComponentProps } from './component.js';
import { checkNotAssigned, type Destructuring } from './destructuring.js';
import { directAccesses, needsAttachments, type PropAccess } from './holder.js';
import type { Analysis } from './index.js';
import type { PropShape } from './refs.js';

export interface Shape {
	props: PropShape[];
	/** The members under which an instance has its props. */
	keys: string[];
	/** False if there may be more props than these. */
	complete: boolean;
	/** False if its own code cannot reach `$attachments`. */
	leaks: boolean;
}

/** A shape for each of the analysis's `wanted` calls. */
export type Shapes = Map<number, Shape>;

export interface Plan {
	shapes: Shapes;
	/** Every prop that some origin declares, and whether any has it bindable. */
	claimed: Map<string, boolean>;
	/** Some origin has props that only the run can tell. */
	open: boolean;
	/** The `$origin.component` calls whose instance needs the component's attachments. */
	withAttachments: Set<Call>;
	accesses: PropAccess[];
	destructurings: Destructuring[];
	warnings: Diagnostic[];
}

export function plan(analysis: Analysis, shapes: Shapes): Plan {
	const { file } = analysis.scan;
	const result: Plan = {
		shapes,
		claimed: new Map(),
		open: false,
		withAttachments: new Set(),
		accesses: [],
		destructurings: [],
		warnings: []
	};

	for (const { macro, call, tag } of analysis.props?.calls ?? []) {
		if (tag !== undefined) continue;
		const shape = shapes.get(call.start)!;
		const { props, complete } = shape;
		if (macro === 'component') {
			if (needsAttachments(call, shape, analysis)) result.withAttachments.add(call);
			result.accesses.push(...directAccesses(call, shape, analysis));
		}
		for (const { name, bindable } of props) {
			result.claimed.set(name, bindable || !!result.claimed.get(name));
		}
		if (complete) continue;
		result.open = true;
		const factory = call.arguments[0]!;
		const text = file.source.slice(factory.start, factory.end).replace(/\s+/g, ' ');
		const short = text.length > 60 ? `${text.slice(0, 57)}...` : text;
		result.warnings.push(locate(file, factory, warnings.unknown_shape(short)));
	}

	const own = analysis.props?.own;
	const mismatch = own?.typedByOrigin && bindableMismatch(own, result.claimed);
	if (mismatch) result.warnings.push(locate(file, own.declarator, mismatch));

	result.destructurings = analysis.destructurings.filter(
		({ source: { call, member } }) =>
			member === undefined || member === 'props' || shapes.get(call.start)!.keys.includes(member)
	);
	for (const destructuring of result.destructurings) checkNotAssigned(destructuring, analysis);
	return result;
}

function bindableMismatch(own: NonNullable<ComponentProps['own']>, claimed: Plan['claimed']) {
	const marked = own.named.filter(({ bindable }) => bindable).map(({ name }) => name);
	const unmarked = [...claimed.keys()].filter(
		(name) => claimed.get(name) && !marked.includes(name)
	);
	const extra = marked.filter((name) => claimed.get(name) === false);
	return unmarked.length + extra.length > 0 && warnings.bindable_mismatch(unmarked, extra);
}
