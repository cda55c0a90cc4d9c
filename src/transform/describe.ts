// Where and how a component takes its props, as plain data for the generated types.
import type { Analysis, ComponentProps, OwnProps } from '../compiler/index.js';
import { annotationOf, type Range } from '../compiler/ast.js';
import type { PropShape, Shapes } from '../compiler/index.js';

export interface ComponentDescription {
	calls: {
		argument: Range;
		tag?: string;
		props: PropShape[];
		hiddenRequired: string[];
		complete: boolean;
	}[];
	/** The keys of the schemas that are written in the component. */
	keys: { name: string; start: number }[];
	/** The author's own `$props()`. */
	ownProps?: {
		named: (PropShape & { local: string; hasDefault: boolean })[];
		/** It has a rest element, or takes the props whole. */
		isOpen: boolean;
		/** Where its statement starts. */
		start: number;
		patternStart: number;
		call: Range;
		type?: Range;
		/** Its type is `$origin.Props`, so type tools need nothing more. */
		typedByOrigin: boolean;
	};
}

export const describeComponent = (
	{ calls, own }: ComponentProps,
	schemas: Analysis['schemas'],
	shapes: Shapes
): ComponentDescription => ({
	calls: calls.map(({ call, tag }) => {
		const { props = [], hiddenRequired = [], complete = true } = shapes.get(call.start) ?? {};
		const { start, end } = call.arguments[0]!;
		return { argument: { start, end }, tag, props, hiddenRequired, complete };
	}),
	keys: schemas
		.flatMap(({ entries }) => entries)
		.flatMap(({ name, property }) => (name === undefined ? [] : { name, start: property.start })),
	ownProps: own && describeOwn(own)
});

function describeOwn(own: OwnProps): ComponentDescription['ownProps'] {
	const { declaration, declarator, named, whole, rest, typedByOrigin } = own;
	const type = annotationOf(declarator.id)?.typeAnnotation;
	return {
		named: named.map(({ name, local, bindable, hasDefault }) => ({
			name,
			local,
			bindable,
			hasDefault
		})),
		isOpen: Boolean(whole ?? rest),
		start: declaration.start,
		patternStart: declarator.start,
		call: { start: declarator.init!.start, end: declarator.init!.end },
		type: type && { start: type.start, end: type.end },
		typedByOrigin
	};
}
