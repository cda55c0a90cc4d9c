// Whether planning needs a component's markup, which costs as much to parse as all our other work.
import { declaratorOf, memberOn, nameOf, type Call, type Node } from '../../ast.js';
import { bindingsOf } from '../component/live-declarations.js';
import type { ComponentProps } from '../component/props-calls.js';
import type { Analysis } from '../index.js';
import type { Context } from '../names/macros.js';
import { provided, usesOfInstance, variableOfInstance } from './instance-variable.js';
import { staysLive, type Shapes } from './shape.js';

/** Each peek at the markup goes through all of it, so for more variables it is cheaper to read it. */
const MOST_PEEKS = 8;

/** A tag such as `{const total = rest.count}` reads a variable once, as the script does. */
const MAY_DECLARE = /\{\s*(?:const|let)\b/;

export function needsMarkup(analysis: Analysis, shapes: Shapes): boolean {
	const { scan, props, liveDeclarations } = analysis;
	if (!scan.unreadMarkup) return false;
	// The markup may assign or mutate a destructured name.
	const live = liveDeclarations.filter((each) => staysLive(each, shapes));
	if (live.flatMap((each) => bindingsOf(each, analysis)).some((each) => scan.mayHide(each))) {
		return true;
	}
	if (!props) return false;
	const instances = props.calls.filter(({ macro }) => macro === 'component');
	return (
		MAY_DECLARE.test(scan.unreadMarkup) ||
		mayNameOwnProp(props, shapes, analysis) ||
		instances.length > MOST_PEEKS ||
		instances.some(({ call }) => mayHideUses(call, shapes, analysis))
	);
}

/** A variable of the author's that has no default must be shown the origin's, wherever it is used. */
function mayNameOwnProp(
	{ calls, own }: ComponentProps,
	shapes: Shapes,
	{ scan }: Context
): boolean {
	const isDeclared = (name: string) =>
		calls.some(({ call }) => shapes.get(call.start)?.props.some((prop) => prop.name === name));
	return !!own?.named.some(
		({ name, local, hasDefault }) =>
			!hasDefault && isDeclared(name) && scan.mayHide(scan.instance.lookup(local)!)
	);
}

function mayHideUses(call: Call, shapes: Shapes, context: Context): boolean {
	const uses = usesOfInstance(call, context);
	if (!uses && variableOfInstance(call, context)) return true;
	// The markup may write a class's prop through another variable.
	return shapes.get(call.start)!.isClass && (uses ?? [provided(call, context)]).some(makesAlias);
}

/** Whether a variable takes this instance, or its props. */
function makesAlias(instance: Node): boolean {
	const member = memberOn(instance);
	return !!declaratorOf(member && nameOf(member) === 'props' ? member : instance);
}
