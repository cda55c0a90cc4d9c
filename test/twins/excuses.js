// The differences from hand-written Svelte that are let pass. README.md explains each.
//
// An excuse holds for a difference that has one of its `forms`, in a program for which `when` is
// true. One with `before` holds only on the releases before that one. After one that `ends` the
// comparison, the twins have gone separate ways.
import { mayBeMissing, writes } from './actions.js';
import { PROPS } from './choices.js';
import * as form from './forms.js';
import { planFor } from './write/departures.js';

/** The actions that came before a difference showed. */
const past = ({ actions }, { side, step }) =>
	side !== 'client' || step === 'mount'
		? []
		: actions.slice(0, step === 'unmount' ? Infinity : step + 1);

/** Those of the last `count` steps. A hurried action falls in the step of the next one. */
function lastSteps(actions, count) {
	const ends = actions.slice(0, -1).flatMap(({ hurried }, index) => (hurried ? [] : index + 1));
	return actions.slice(ends.at(-count) ?? 0);
}

const isWrite = (action) => PROPS.some((name) => writes(action, name));
const changesSource = ({ kind }) => kind === 'set' || kind === 'refresh' || kind === 'fork';

const hasWritten = ({ plan, played }) =>
	plan.init === 'effect that writes' || plan.scriptUses === 'a write' || played.some(isWrite);

/** Whether the twin by hand holds a prop in code of its own, so that Svelte does not decide its reruns. */
const holdsByHand = ({ maker, part, props }) =>
	maker !== 'component' || part !== 'none' || props.some((it) => it.isKept || it.default?.apart);

/** Whether the parent has removed a child that still animates. That lasts for two more steps. */
const isInOutro = ({ plan, played, step }) =>
	[plan.labelReader, plan.valueReader].includes('transition') &&
	lastSteps(played, step === 'unmount' ? 2 : 3).some(({ kind }) => kind === 'toggle');

const changedAroundOutro = (facts) =>
	isInOutro(facts) &&
	(facts.parent.block === '#if on the source' || facts.played.some(changesSource)) &&
	(facts.plan.spread.length > 0 || facts.plan.props.some(({ written, open }) => written || open));

const waitsForSharedVariable = ({ plan }) =>
	plan.awaits === 'after' && plan.ownProps.startsWith('shared');

/** Whether Svelte warned, in the step of the difference, that it read a derived which no longer updates. */
const readsStale = (twin, { side, step }) =>
	twin[side].some((record) => record.step === step && record.warnings.includes('derived_inert'));

const leavesRunning = (twin) => twin.client.at(-1)?.running.length > 0;

export const EXCUSES = [
	{
		name: 'a source takes over from a write',
		forms: [form.reversed(form.idleRerunsMore)],
		when: (facts) => holdsByHand(facts.plan) && hasWritten(facts)
	},
	{
		name: 'a rerun after writing undefined',
		forms: [form.idleRerunsMore],
		when: ({ plan, played }) =>
			played.some(
				(action) =>
					action.written === undefined &&
					plan.props.some((prop) => prop.default && writes(action, prop.name))
			)
	},
	{
		name: 'a mutation behind a derived',
		forms: [form.anotherCountInTheItem],
		when({ parent, plan, played }) {
			const [, , item] = plan.props;
			const mutation = played.findIndex(({ kind }) => kind === 'mutate');
			// The step of the mutation itself must agree, unless something else stirs the readers.
			const isAlone =
				mutation === played.length - 1 &&
				!played.at(-2)?.hurried &&
				!played.some(({ kind }) => kind.startsWith('fork'));
			return (
				(parent.legacy || parent.itemSource === 'store') &&
				(item.bindable || item.written || plan.maker !== 'component') &&
				mutation >= 0 &&
				!isAlone
			);
		}
	},
	{
		name: 'a derived default after the end',
		forms: [form.anInertWarningMore],
		when: ({ plan }) => plan.props.some((prop) => prop.default?.follows)
	},
	{
		name: 'a computed source after the end',
		forms: [form.anInertWarningMore],
		when: ({ parent, step }) =>
			step === 'unmount' && (parent.emptySpread || /spread|expression/.test(Object.values(parent)))
	},
	{
		name: 'a written prop that a derived first reads after the end',
		forms: [form.anInertWarningMore],
		when: ({ plan, step, played }) =>
			step === 'unmount' &&
			plan.derived !== 'getter' &&
			plan.props.some(({ written, bindable }) => written || bindable) &&
			played.some(changesSource)
	},
	{
		name: 'a source that changes around an outro',
		forms: [form.otherValuesOffThePage],
		when: changedAroundOutro
	},
	{
		name: 'a source that throws in an outro',
		forms: [form.aTypeErrorFewer],
		when: changedAroundOutro,
		ends: true
	},
	{
		name: 'a write outlasts its source',
		forms: [form.aValueForAnError],
		when: ({ parent, plan }) => plan.maker !== 'component' && parent.block === '#if on the source'
	},
	{
		name: 'the order between instances',
		forms: [form.effectsInAnotherOrder],
		when: ({ plan }) => (plan.part !== 'none' && !plan.inScript) || plan.maker === 'handler'
	},
	{
		name: 'an owner writes before its part reads',
		forms: [form.aPartMissesAValue],
		when: ({ plan }) => plan.part !== 'none' && !plan.inScript && plan.init === 'effect that writes'
	},
	{
		name: 'a write in the tick of the end',
		forms: [form.anotherLabelInACleanup],
		// The label may follow `value`.
		when(facts) {
			const isJustWritten = (name) =>
				facts.step === 'mount'
					? facts.plan.scriptUses === 'a write'
					: lastSteps(facts.played, 1).some((action) => writes(action, name));
			return ['label', 'value'].some(
				(name) => isJustWritten(name) && mayBeMissing(name, facts, facts.played)
			);
		}
	},
	{
		name: 'a written prop after the end',
		forms: [form.anotherValueOfThePart],
		// The part's deriveds belong to the root that `destroy` stops.
		when: ({ plan, played }) =>
			plan.maker === 'handler' &&
			plan.part === 'init' &&
			played.some(({ kind }) => kind === 'destroy')
	},
	{
		name: 'markup that waits writes its style anew',
		forms: [form.aSemicolonInAStyle],
		when: waitsForSharedVariable
	},
	{
		name: 'markup that waits fails to the boundary',
		forms: [form.aFailureMoreOrFewer],
		when: (facts) => waitsForSharedVariable(facts) && facts.plan.throws.startsWith('caught'),
		ends: true
	},
	{
		name: 'a derived stays tied in async mode',
		forms: [form.instancesHeld],
		when: ({ plan }) => plan.mode.startsWith('async')
	},
	{
		name: 'a cleanup recomputes a subscriber',
		forms: [form.fewerTeardowns, form.subscribersLeft, form.instancesHeld],
		when: ({ plan, parent }) =>
			plan.props.some((prop) => prop.default?.follows) &&
			(plan.field === 'copy of a prop' || plan.scriptUses === 'a read') &&
			/outside/.test([plan.labelDefault, plan.valueDefault, ...Object.values(parent)])
	},
	{
		name: 'a legacy definition in a component that fails',
		forms: [form.fewerTeardowns],
		when: ({ plan, twins }) =>
			plan.legacy &&
			plan.place.endsWith('script') &&
			twins.byHand.client.some(({ errors, caught }) => [...errors, ...caught].includes('not b'))
	},
	{
		name: 'by hand Svelte warns of a stale value',
		forms: [form.reversed(form.anInertWarningMore), form.otherValuesOffThePage],
		when: (facts) => readsStale(facts.twins.byHand, facts) && !readsStale(facts.twins.origin, facts)
	},
	{
		name: 'by hand Svelte leaks its marker',
		forms: [form.otherValuesOffThePage],
		when: ({ byHand }) => /Symbol\(/.test(byHand)
	},
	{
		name: 'by hand Svelte skips a teardown',
		forms: [form.reversed(form.fewerTeardowns)],
		when: ({ twins }) => leavesRunning(twins.byHand) && !leavesRunning(twins.origin)
	},
	{
		name: 'a cleanup misses a write',
		before: '5.59',
		forms: [form.anotherLabelInACleanup],
		when: hasWritten
	},
	{
		name: 'by hand a binding pauses the instance',
		before: '5.56',
		forms: [form.aPauseFewer],
		when: ({ plan }) => plan.pauses && plan.merge === 'binding'
	},
	{
		name: 'a read after the end subscribes',
		before: '5.55',
		forms: [form.subscribersLeft],
		when: hasWritten
	},
	{
		name: 'a source holds its deriveds',
		before: '5.43.4',
		forms: [form.instancesHeld],
		when: () => true
	},
	{
		name: 'a bindable prop stands still after a failure',
		before: '5.35',
		forms: [form.anotherItemInARead],
		when: ({ plan, step, played, twins }) =>
			step === 'unmount' &&
			plan.props[2].bindable &&
			played.some(changesSource) &&
			twins.byHand.client.some(({ caught }) => caught.length > 0)
	},
	{
		name: 'by hand a mutated prop is null after the end',
		before: '5.35',
		forms: [form.aNullForTheItem],
		when: ({ plan, step }) => step === 'unmount' && plan.outerWrites
	},
	{
		name: 'a spread restarts its attachments',
		before: '5.33.10',
		forms: [form.idleRerunsMore],
		when: ({ plan, channel }) => channel === 'markup' && plan.merge !== 'none'
	}
];

/** `twins` has what `run` gave for each. A check of what is held has none. */
export function excuseFor(program, difference, release, twins) {
	const plan = planFor(program, 'byHand');
	const facts = { ...program, ...difference, plan, twins, played: past(program, difference) };
	return EXCUSES.find(
		({ before, forms, when }) =>
			!(before && release.since(before)) && forms.some((has) => has(difference)) && when(facts)
	);
}
