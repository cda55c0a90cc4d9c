// Whether a change is one that a derived sees.
import {
	isDeepRune,
	isDerivedRune,
	isStateRune,
	runeOf
} from '../../compiler/analyse/names/runes.js';
import { declaratorOfBinding } from '../../compiler/analyse/names/scope.js';
import { unwrap, userOf, type Node } from '../../compiler/ast.js';
import type { Project } from '../project/index.js';
import { keyOf } from '../trace/origins.js';
import { Tracer, type Value } from '../trace/values.js';

export function changesState(change: { node: Node; items: boolean }, project: Project): boolean {
	const node = unwrap(change.node);
	if (change.items) return isProxied(node, project);
	if (node.type !== 'MemberExpression') return isStateVariable(node, project);

	const object = unwrap(node.object);
	if (isProxied(object, project) || declarationOf(object, project) === 'props') return true;
	return holdsState(declarationOf(node, project));
}

const holdsState = (rune: string | undefined): boolean => isStateRune(rune) || isDerivedRune(rune);

function isStateVariable(node: Node, { linted }: Project): boolean {
	const { scan, legacy } = linted.analysis;
	const binding = scan.bindingOf(node);
	if (!binding) return node.type === 'Identifier' && node.name.startsWith('$');
	const init = declaratorOfBinding(binding)?.init;
	const rune = init ? runeOf(init, scan) : undefined;
	return holdsState(rune) || rune === '$props' || (!!legacy && binding.scope === scan.instance);
}

/** The rune that declares a member, or `props` if a schema does. */
function declarationOf(node: Node, project: Project): string | undefined {
	const name = node.type === 'MemberExpression' && keyOf(node);
	if (!name) return;
	const found = new Tracer(project).declarationOf(
		{ source: project.linted, node: node.object },
		name
	);
	if (found && !found.member) return 'props';
	return found?.member?.value ? runeOf(found.member.value, found.source.analysis.scan) : undefined;
}

/** Only plain objects and arrays in `$state` are. An element's `value` is no state. */
function isProxied(node: Node, project: Project): boolean {
	return new Tracer(project).valuesOf({ source: project.linted, node }).some(isInState);
}

function isInState({ source, node, member }: Value): boolean {
	if (member || (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression')) return false;
	const user = userOf(node)!;
	const outer = user.type === 'Property' ? userOf(user)! : user;
	return isDeepRune(runeOf(outer, source.analysis.scan)) || isInState({ source, node: outer });
}
