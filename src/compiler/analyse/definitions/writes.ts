// Which props of a class's instance some code assigns. Merely handing `props` on is no assignment.
import { declaratorOf, memberOn, nameOf, userOf, wrapped, type Node } from '../../ast.js';
import { ANY_PROP } from '../../format.js';
import { isObjectAssign } from '../names/globals.js';
import { isWritten, type Context } from '../names/macros.js';
import { usesOfValue, usesOfVariable } from './instance-uses.js';

/** `instances` are expressions that give the instance. A name that only the run knows is `ANY_PROP`. */
export function findWrites(instances: Node[], context: Context): Set<string> {
	const writes = new Set<string>();
	const uses = instances.flatMap((instance) => usesOfValue(instance, context.scan));
	for (const props of uses.flatMap((instance) => propsOf(instance, context))) {
		const member = memberOn(props);
		if (member && isWritten(member, context)) writes.add(nameOf(member) ?? ANY_PROP);
		else if (isAssignedTo(props, context)) writes.add(ANY_PROP);
	}
	return writes;
}

/** The expressions that give the `props` of this one, through any variables. */
function propsOf(instance: Node, { scan }: Context): Node[] {
	const member = memberOn(instance);
	if (member) return nameOf(member) === 'props' ? usesOfValue(member, scan) : [];
	const pattern = declaratorOf(instance)?.id;
	if (pattern?.type !== 'ObjectPattern') return [];
	return pattern.properties.flatMap((property) => {
		const isProps = property.type === 'Property' && nameOf(property) === 'props';
		return (isProps && usesOfVariable(property.value, scan)) || [];
	});
}

function isAssignedTo(props: Node, { scan }: Context): boolean {
	const call = userOf(props);
	if (call?.type !== 'CallExpression') return false;
	return isObjectAssign(call, scan) && call.arguments[0] === wrapped(props);
}
