// Where and how a component takes its props, as plain data for the declaration generator.
import type { ComponentProps, OwnProps } from '../compiler/analyse/component.js';
import { annotationOf, type Range } from '../compiler/ast.js';
import type { PropShape, Shapes } from '../compiler/index.js';

export interface ComponentDescription {
	calls: { argument: Range; tag?: string; props: PropShape[]; complete: boolean }[];
	/** The author's own `$props()`. An `empty` one is `let {} = $props()`, with no type. */
	ownProps?: { named: PropShape[]; empty: boolean };
}

export const describeComponent = (
	{ calls, own }: ComponentProps,
	shapes: Shapes
): ComponentDescription => ({
	calls: calls.map(({ call, tag }) => {
		const { props = [], complete = true } = shapes.get(call.start) ?? {};
		const { start, end } = call.arguments[0]!;
		return { argument: { start, end }, tag, props, complete };
	}),
	ownProps: own && describeOwn(own)
});

function describeOwn({
	declarator,
	named,
	whole,
	rest
}: OwnProps): ComponentDescription['ownProps'] {
	return {
		named: named.map(({ name, bindable }) => ({ name, bindable })),
		empty: !annotationOf(declarator.id) && !whole && !rest && named.length === 0
	};
}
