// Puts another expression in the place of a variable, wherever that stands.
import type { Identifier } from 'acorn';
import { parentOf, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';

export function replaceReference(id: Identifier, text: string, emitter: Emitter): void {
	const { editor, source } = emitter;
	const parent = parentOf(id)!;
	const isDirective = parent.type === 'BindDirective' || parent.type === 'ClassDirective';
	if (isDirective && source[id.start - 1] === ':') {
		return editor.replace(id.start, id.end, `${id.name}={${text}}`);
	}
	const attribute = parent.type === 'ExpressionTag' ? parentOf(parent) : undefined;
	if (attribute?.type === 'Attribute' && source[attribute.start] === '{') {
		return editor.replace(attribute.start, attribute.end, `${id.name}={${text}}`);
	}
	editor.replace(id.start, id.end, keyOfShorthand(id, emitter) + text);
}

/** `name: `, if the variable is a shorthand property that no macro expands. */
export function keyOfShorthand(id: Identifier, { analysis }: Emitter): string {
	const parent = parentOf(id)!;
	const hasDefault = parent.type === 'AssignmentPattern' && parent.left === id;
	const property = hasDefault ? parentOf(parent)! : parent;
	if (property.type !== 'Property' || !property.shorthand) return '';
	const { creations, definitions, schemas } = analysis;
	const object: Node | undefined = parentOf(property);
	const expanded = [...creations, ...definitions, ...schemas].some(
		({ literal }) => literal === object
	);
	return expanded ? '' : `${id.name}: `;
}
