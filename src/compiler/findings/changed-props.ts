// The live props of `$origin.create` whose source the same function goes on to change.
import { runeOf } from '../analyse/names/runes.js';
import { initialValue } from '../analyse/names/scope.js';
import { ancestors, contains, nameOf, parentOf, userOf } from '../ast.js';
import type { Call, Node, Range } from '../ast.js';
import { isInsertion } from './collections.js';
import { takeCopy } from './copy.js';
import { canFollow, canRepeat, isLoop, runnerOf } from './order.js';
import { Paths, type Read } from './paths.js';
import type { Edit, Source } from './source.js';
import type { Values } from './values.js';

export interface ChangedProp {
	/** The expression that is passed. */
	value: Range;
	/** A spread has none. */
	name: string | undefined;
	/** What is changed, and the step of the function that does it. */
	changed: Range;
	step: Range;
	/** It passes a copy instead. */
	copy: Edit | undefined;
}

const FOLLOWING = new Set(['live', 'cached', 'formula']);

export function findChangedProps(source: Source, values: Values): ChangedProp[] {
	const { creations } = source.analysis;
	if (!creations.length) return [];
	const paths = new Paths(source, values);
	return creations.flatMap((creation) =>
		[...creation.values].flatMap(([value, { kind }]) => {
			if (!FOLLOWING.has(kind)) return [];
			const property = parentOf(value)!;
			const whole = property.type !== 'Property';
			const reads = paths.readBy(value, { whole, cached: kind !== 'live' });
			const found = findChange(creation.call, reads, paths);
			if (!found) return [];
			const name = whole ? undefined : nameOf(property);
			const copy = takeCopy(value, whole, source);
			return { value, name, changed: found.change.node, step: found.step, copy };
		})
	);
}

/** A change to something that is read, and the step after the call that makes it. */
function findChange(call: Call, reads: Read[], paths: Paths) {
	const runner = runnerOf(call, paths.source.analysis);
	if (!runner) return;
	const loops = ancestors(call).filter((node) => contains(runner, node) && isLoop(node));

	for (const read of reads) {
		const isKept = loops.length > 0 || isInsertion(userOf(call));
		if (!isKept && isOwnState(read, runner, paths.source)) continue;
		const repeating = loops.filter((loop) => !isDeclaredIn(loop, read) && canRepeat(call, loop));
		const isLater = (step: Node) =>
			!contains(call, step) &&
			(canFollow(call, step) || repeating.some((loop) => contains(loop, step)));

		for (const change of paths.changes.filter((each) => paths.affects(each, read))) {
			const step = stepsTo(change.by, runner, paths).find(isLater);
			if (step) return { change, step };
		}
	}
}

/** The steps of a function that run a node: the node itself, or calls of functions that lead to it. */
function stepsTo(node: Node, runner: Node, paths: Paths, seen = new Set<Node>()): Node[] {
	const owner = runnerOf(node, paths.source.analysis);
	if (owner === runner) return [node];
	if (!owner || seen.has(owner)) return [];
	seen.add(owner);
	return paths.callsOf(owner).flatMap((call) => stepsTo(call, runner, paths, seen));
}

const isDeclaredIn = (node: Node, { binding }: Read): boolean =>
	!!binding?.id && contains(node, binding.id);

/** A function that makes state and one instance over it, as a test does, means it to follow. */
function isOwnState(read: Read, runner: Node, { analysis }: Source): boolean {
	const value = initialValue(read.binding);
	return !!value && contains(runner, value) && !!runeOf(value, analysis.scan);
}
