// What `<svelte:options>` says.
import type { ObjectExpression } from 'acorn';
import { nameOf, unwrap, type Node } from '../../ast.js';
import type { Scan } from '../names/scan.js';

/** The expression of an option, or `true` if it has none, as with a text. */
export function optionValue(name: string, scan: Scan): Node | true | undefined {
	const { options } = scan.markupIncludes('svelte:options') ? scan.withMarkup() : scan;
	const attribute = options.find((each) => each.name === name);
	const [value] = attribute ? [attribute.value].flat() : [];
	if (value === undefined || value === true) return value;
	return value.type === 'ExpressionTag' ? unwrap(value.expression) : true;
}

export interface CustomElement {
	/** The settings of each prop that is listed without a `type`. */
	untyped: Map<string, ObjectExpression>;
}

export function findCustomElement(scan: Scan): CustomElement | undefined {
	const option = optionValue('customElement', scan);
	if (!option) return;
	const listed = entriesOf(option === true ? undefined : entriesOf(option).get('props'));
	const untyped = new Map<string, ObjectExpression>();
	for (const [name, settings] of listed) {
		const hasType = entriesOf(settings).has('type');
		if (name !== undefined && settings.type === 'ObjectExpression' && !hasType) {
			untyped.set(name, settings);
		}
	}
	return { untyped };
}

function entriesOf(node: Node | undefined): Map<string | undefined, Node> {
	const properties = node?.type === 'ObjectExpression' ? node.properties : [];
	return new Map(
		properties.flatMap((each) => (each.type === 'Property' ? [[nameOf(each), each.value]] : []))
	);
}
