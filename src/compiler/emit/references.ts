// Puts another expression in the place of a variable, wherever that stands.
import type { Identifier } from 'acorn';
import { parentOf, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';
import { isCheckedForStaleValue } from './mutation.js';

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
	const hide = (variable: string) => `${emitter.helper('__same')}(${variable})`;
	const target = isCheckedForStaleValue(id) ? text.replace(/^[\w$]+(?=\.)/, hide) : text;
	editor.replace(id.start, id.end, keyOfShorthand(id, emitter) + target);
}

// Only this tag follows its expression in legacy mode, and Svelte 5.63 warns of it there too.
const QUIET_COMPONENT = '<!-- svelte-ignore svelte_component_deprecated -->';

/** The same in `style:name` and `<Name>`. Svelte reads an action or a transition only once. */
export function replaceName(node: Node, text: string, { editor, source }: Emitter): void {
	if (node.type === 'StyleDirective') editor.insert(node.end, `={${text}}`);
	if (node.type !== 'Component') return;
	const [, ...members] = node.name.split('.');
	const opening = `${QUIET_COMPONENT}<svelte:component this={${[text, ...members].join('.')}}`;
	editor.replace(node.start, node.start + 1 + node.name.length, opening);
	if (source.startsWith('/>', node.end - 2)) return;
	editor.replace(source.lastIndexOf('</', node.end - 1), node.end, '</svelte:component>');
}

/** `name: `, if the variable is a shorthand property that no macro expands. */
export function keyOfShorthand(id: Identifier, { expandedLiterals }: Emitter): string {
	const parent = parentOf(id)!;
	const hasDefault = parent.type === 'AssignmentPattern' && parent.left === id;
	const property = hasDefault ? parentOf(parent)! : parent;
	if (property.type !== 'Property' || !property.shorthand) return '';
	return expandedLiterals.has(parentOf(property)) ? '' : `${id.name}: `;
}
