// Where and how a component takes its props, as plain data for the declaration generator.
import type { ComponentProps, OwnProps } from '../compiler/analyse/component.js';
import { annotationOf, withoutAnnotation, type Range } from '../compiler/ast.js';
import type { PropShape, Shapes } from '../compiler/index.js';

export interface ComponentDescription {
	calls: {
		macro: 'component' | 'for';
		call: Range;
		argument: Range;
		tag?: string;
		props: PropShape[];
		complete: boolean;
	}[];
	ownProps?: {
		declaration: Range;
		declarator: Range;
		/** Without the annotation. */
		pattern: Range;
		/** The type, without the colon. */
		annotation?: Range;
		/** The variable in `let all = $props()`. */
		whole?: string;
		rest?: string;
		named: { name: string; local: string; bindable: boolean; property: Range }[];
	};
}

const range = ({ start, end }: Range): Range => ({ start, end });

export const describeComponent = (
	{ calls, own }: ComponentProps,
	shapes: Shapes
): ComponentDescription => ({
	calls: calls.map(({ macro, call, tag }) => {
		const { props = [], complete = true } = shapes.get(call.start) ?? {};
		return { macro, call: range(call), argument: range(call.arguments[0]!), tag, props, complete };
	}),
	ownProps: own && describeOwn(own)
});

function describeOwn(own: OwnProps): ComponentDescription['ownProps'] {
	const type = annotationOf(own.declarator.id)?.typeAnnotation;
	return {
		declaration: range(own.declaration),
		declarator: range(own.declarator),
		pattern: withoutAnnotation(own.declarator.id),
		annotation: type && range(type),
		whole: own.whole?.name,
		rest: own.rest?.name,
		named: own.named.map((prop) => ({ ...prop, property: range(prop.property) }))
	};
}
