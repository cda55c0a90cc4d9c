import type { Rule } from 'eslint';
import { runeOf } from '../../compiler/analyse/names/runes.js';
import { initialValue } from '../../compiler/analyse/names/scope.js';
import {
	ancestors,
	contains,
	nameOf,
	parentOf,
	userOf,
	type Call,
	type Node
} from '../../compiler/ast.js';
import { locationOf, projectOf } from '../linted.js';
import { takeCopy } from '../live-props/copy.js';
import { canFollow, canRepeat, isLoop, runnerOf } from '../live-props/order.js';
import { Paths, type Read } from '../live-props/paths.js';
import type { Source } from '../project/source.js';
import { isInsertion } from '../trace/collections.js';

const FOLLOWING = new Set(['live', 'cached', 'formula']);

export const noChangedLiveProp: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Warn of a live prop whose source the same function then changes' },
		schema: [],
		hasSuggestions: true,
		messages: {
			changed:
				'{{subject}} live, so the instance will show the change that line {{line}} makes to `{{changed}}`. ' +
				'To keep the value that it has now, copy it to a `const` and pass that. If it is meant to follow, pass a getter.',
			copy: 'Pass a copy of `{{value}}`.'
		}
	},
	create: (context) => ({
		Program() {
			const project = projectOf(context);
			if (!project?.linted.analysis.creations.length) return;
			const source = project.linted;
			const paths = new Paths(project);
			for (const { call, values } of source.analysis.creations) {
				for (const [value, { kind }] of values) {
					if (!FOLLOWING.has(kind)) continue;
					const property = parentOf(value)!;
					const whole = property.type !== 'Property';
					const reads = paths.readBy(value, { whole, cached: kind !== 'live' });
					const found = findChange(call, reads, paths);
					if (!found) continue;

					const name = !whole && nameOf(property);
					const fix = takeCopy(value, whole, source);
					context.report({
						loc: locationOf(context, value),
						messageId: 'changed',
						data: {
							subject: name ? `The prop \`${name}\` is` : 'These props are',
							line: String(locationOf(context, found.step).end.line),
							changed: source.textOf(found.change.node)
						},
						suggest: fix && [{ messageId: 'copy', data: { value: source.textOf(value) }, fix }]
					});
				}
			}
		}
	})
};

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
