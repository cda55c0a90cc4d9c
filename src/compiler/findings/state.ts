// Whether a change is one that a derived sees.
import { isDeepRune, isDerivedRune, isStateRune, runeOf } from '../analyse/names/runes.js';
import { declaratorOfBinding } from '../analyse/names/scope.js';
import { unwrap, userOf, type Node } from '../ast.js';
import { keyOf } from './members.js';
import type { Source } from './source.js';
import type { Site } from './value-refs.js';
import type { Values } from './values.js';

export function changesState(
	change: { node: Node; items: boolean },
	source: Source,
	values: Values
): boolean {
	const node = unwrap(change.node);
	if (change.items) return values.of(node).some((list) => !!list && isProxied(list));
	if (node.type !== 'MemberExpression') return isStateVariable(node, source);

	return values.of(node.object).some((object) => {
		if (!object) return false;
		if (object.propsOf || isProxied(object)) return true;
		const field = values.fieldOf(object, keyOf(node));
		return (
			!!field?.member.value && holdsState(runeOf(field.member.value, field.source.analysis.scan))
		);
	});
}

const holdsState = (rune: string | undefined): boolean => isStateRune(rune) || isDerivedRune(rune);

function isStateVariable(node: Node, { analysis: { scan, legacy } }: Source): boolean {
	const binding = scan.bindingOf(node);
	if (!binding) return node.type === 'Identifier' && node.name.startsWith('$');
	const init = declaratorOfBinding(binding)?.init;
	const rune = init ? runeOf(init, scan) : undefined;
	return holdsState(rune) || rune === '$props' || (!!legacy && binding.scope === scan.instance);
}

/** Only plain objects and arrays in `$state` are. An element's `value` is no state. */
function isProxied({ source, node }: Site): boolean {
	if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') return false;
	const user = userOf(node)!;
	const outer = user.type === 'Property' ? userOf(user)! : user;
	return isDeepRune(runeOf(outer, source.analysis.scan)) || isProxied({ source, node: outer });
}
