// The differences from hand-written Svelte that the manual lists. `manual` quotes docs/macros.md,
// and a test checks that. `applies` gets the program, with its plan, and one difference. An excuse
// with `before` holds only on the releases before that one.
import { PROPS } from './choices.js';
import { planOf } from './write/plan.js';

const WRITES = ['write', 'flip', 'forked write', 'outer write', 'own write'];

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

/** Whether an action may have written a prop. */
const writes = ({ kind, prop }, name) =>
	kind === 'type' || kind === 'add part' || kind === 'click'
		? name === 'value'
		: WRITES.includes(kind) && prop === name;

function mayBeMissing(name, { parent, start }, actions) {
	const passed = parent[`${name}Passed`];
	const values = actions
		.filter(({ kind, prop }) => /set|fork/.test(kind) && prop === name)
		.map(({ value }) => value);
	if (name in start) values.push(start[name]);
	return (
		passed === 'omitted' ||
		values.some((value) => value === undefined || (value === null && passed === 'expression'))
	);
}

/** Whether a plain object was mutated behind a derived. That shows when a reader next happens to run. */
function hidesMutation({ parent, plan }, actions) {
	const { bindable, written } = plan.props.find(({ name }) => name === 'item');
	return (
		(parent.legacy || parent.itemSource === 'store') &&
		(bindable || written || plan.maker !== 'component') &&
		actions.some(({ kind }) => kind === 'mutate')
	);
}

/** Whether the parent holds two props in one object, which it replaces to change either. */
const sharesSource = (one, other, parent) =>
	[one, other].every((name) => parent[`${name}Passed`] === 'spread') ||
	[one, other].every((name) => parent[`${name}Source`] === 'raw object');

/** Whether the parent has removed a child that still animates. That lasts for two more steps. */
function isInOutro(program, difference) {
	const recent = lastSteps(past(program, difference), difference.step === 'unmount' ? 2 : 3);
	const { labelReader, valueReader } = program.child;
	return (
		[labelReader, valueReader].includes('transition') &&
		recent.some(({ kind }) => kind === 'toggle')
	);
}

function isSubsequence(short, long) {
	let next = 0;
	for (const entry of long) if (entry === short[next]) next++;
	return next === short.length;
}

const addsInertWarning = (more, fewer) =>
	String(more.filter((code) => code !== 'derived_inert')) === String(fewer);

/** Whether `long` has only this more: an attachment stopped, and started again with the same value. */
function addsReruns(short, long) {
	const extra = [...long];
	for (const entry of short) {
		if (!extra.includes(entry)) return false;
		extra.splice(extra.indexOf(entry), 1);
	}
	const those = (verb) =>
		extra.filter((text) => text.startsWith(verb)).map((text) => text.slice(verb.length));
	return (
		String(those('start')) === String(those('stop')) && those('start').length * 2 === extra.length
	);
}

/** Whether the only difference is that something has not been stopped. */
function hasFewerTeardowns({ channel, origin, byHand }) {
	if (channel === 'running') return isSubsequence(byHand, origin);
	const starts = (texts) => String(texts.filter((text) => !text.startsWith('stop')));
	return (
		/effects|lifetimes|markup/.test(channel) &&
		isSubsequence(origin, byHand) &&
		starts(origin) === starts(byHand)
	);
}

function cleanupSeesOtherValues({ channel, origin, byHand }) {
	const withoutValues = (texts) => String(texts.map((text) => text.split(' ', 3).join(' ')));
	return channel === 'lifetimes' && withoutValues(origin) === withoutValues(byHand);
}

const hasWritten = (program, difference) =>
	program.plan.init === 'effect that writes' ||
	program.plan.scriptUses === 'a write' ||
	past(program, difference).some((action) => PROPS.some((name) => writes(action, name)));

export const EXCUSES = [
	{
		name: 'binding undefined',
		manual: 'A parent may bind a variable that is `undefined`',
		// Svelte throws if it starts so. Later, it takes a mutation of the default for a write.
		applies(program, difference) {
			const actions = past(program, difference);
			return (
				program.thrown.includes('props_invalid_value') ||
				(program.parent.itemPassed === 'bind' &&
					mayBeMissing('item', program, actions) &&
					actions.some(({ kind }) => kind === 'outer mutation'))
			);
		}
	},
	{
		name: 'fewer reruns',
		manual:
			'An effect that reads a written prop may skip a run in which the value would be the same',
		applies(program, difference) {
			const { channel, origin, byHand } = difference;
			if (channel === 'warnings') return addsInertWarning(byHand, origin);
			// What the effects last saw is still compared, under "running".
			if (channel === 'effects' && isSubsequence(origin, byHand)) return true;
			if (channel === 'markup' && hasWritten(program, difference) && addsReruns(origin, byHand)) {
				return true;
			}
			// The step of the mutation itself must agree, unless another action falls in that step.
			const actions = past(program, difference);
			return hidesMutation(program, actions.at(-2)?.hurried ? actions : actions.slice(0, -1));
		}
	},
	{
		name: 'a derived default after the end',
		manual: 'A `$derived` default, and a computed prop of `create`, are deriveds like any other',
		applies: ({ plan }, { channel, origin, byHand }) =>
			channel === 'warnings' &&
			plan.props.some((prop) => prop.default?.follows) &&
			addsInertWarning(origin, byHand)
	},
	{
		name: 'a computed source after the end',
		manual: 'reading that prop after the parent is gone can log the same warning',
		applies: ({ parent }, { channel, step, origin, byHand }) =>
			channel === 'warnings' &&
			step === 'unmount' &&
			(parent.emptySpread || /spread|expression/.test(Object.values(parent))) &&
			addsInertWarning(origin, byHand)
	},
	{
		name: 'a written prop that a derived first reads after the end',
		manual: 'So can a derived that first reads a written or bindable prop',
		applies: (program, difference) =>
			difference.channel === 'warnings' &&
			difference.step === 'unmount' &&
			program.plan.derived !== 'getter' &&
			program.plan.props.some(({ written, bindable }) => written || bindable) &&
			past(program, difference).some(({ kind }) => kind === 'set' || kind === 'refresh') &&
			addsInertWarning(difference.origin, difference.byHand)
	},
	{
		name: 'a source that changes before or during an outro',
		manual: 'during an outro such a prop may be older or newer than by hand',
		applies(program, difference) {
			const { plan, parent } = program;
			const hasChanged =
				parent.block === '#if on the source' ||
				past(program, difference).some(({ kind }) => /set|refresh|fork/.test(kind));
			const isHeld =
				plan.outerWrites ||
				plan.props.some(({ name, written }) => written || plan[`${name}Given`] === 'spread');
			// The page differs only if the read by hand throws, and a boundary shows that.
			const mayDiffer = difference.channel !== 'page' || program.thrown.includes('TypeError');
			return mayDiffer && hasChanged && isHeld && isInOutro(program, difference);
		}
	},
	{
		name: 'a write outlasts its source',
		manual: 'a written prop stays readable when its source would throw',
		applies: ({ parent, plan }, { channel, origin, byHand }) =>
			channel === 'reads' &&
			plan.maker !== 'component' &&
			parent.block === '#if on the source' &&
			byHand.every((read, index) => read === origin[index] || read === 'throws TypeError')
	},
	{
		name: 'a write straight after a change',
		manual: 'the origin then writes it in the same tick, the write holds',
		// If the source is a derived, Svelte shows the write at first, and later forgets it.
		applies(program, difference) {
			const earlier = past(program, difference).slice(
				0,
				difference.step === 'unmount' ? Infinity : -1
			);
			const follows = (name) => (action, index) => {
				const { hurried, kind, prop } = earlier[index - 1] ?? {};
				const changes = prop === name || sharesSource(prop, name, program.parent);
				return (
					hurried && (kind === 'refresh' || (kind === 'set' && changes)) && writes(action, name)
				);
			};
			const isIndirect = (name) =>
				/expression|spread/.test(program.parent[`${name}Passed`]) ||
				program.parent[`${name}Source`] === 'raw object';
			return (
				program.plan.maker === 'component' &&
				PROPS.some((name) => isIndirect(name) && earlier.some(follows(name)))
			);
		}
	},
	{
		name: 'the order between instances',
		manual: 'in no set order with those of another instance',
		applies({ plan }, { channel, origin, byHand }) {
			const hasPart = plan.part !== 'none' && !plan.inScript;
			if (channel !== 'effects' || !(hasPart || plan.maker === 'handler')) return false;
			// If its owner's effect writes first, a part misses the value in between.
			const matters = (text) => plan.init !== 'effect that writes' || !text.includes('/part');
			return String(origin.filter(matters).sort()) === String(byHand.filter(matters).sort());
		}
	},
	{
		name: 'a source gives a new object',
		manual: 'a write is also dropped when its source gives another value',
		// After a discarded fork, Svelte builds the parent's object again, and tells nobody.
		applies(program, difference) {
			const actions = past(program, difference);
			return (
				program.plan.maker !== 'component' &&
				program.parent.itemPassed === 'expression' &&
				actions.some(({ kind, commits }) => kind === 'fork' && !commits) &&
				actions.some((action) => writes(action, 'item'))
			);
		}
	},
	{
		name: 'writing undefined',
		manual: 'Writing `undefined` brings the default back',
		applies: (program, difference) =>
			(program.plan.maker === 'component' || /effects|markup/.test(difference.channel)) &&
			past(program, difference).some(
				(action) =>
					action.written === undefined &&
					program.plan.props.some((prop) => prop.default && writes(action, prop.name))
			)
	},
	{
		name: 'a write with no source',
		manual: 'A write to a prop that the parent does not pass survives a change',
		applies(program, difference) {
			const { maker, props, scriptUses, init } = program.plan;
			const actions = past(program, difference);
			const byItself = { label: scriptUses === 'a write', value: init === 'effect that writes' };
			return (
				maker === 'component' &&
				// An effect's write can change what a derived default reads.
				(actions.length > 0 || byItself.value) &&
				props.some(
					({ name, default: fallback }) =>
						!fallback?.literal &&
						mayBeMissing(name, program, actions) &&
						(byItself[name] || actions.some((action) => writes(action, name)))
				)
			);
		}
	},
	{
		name: 'a write in the tick of the end',
		manual: 'its cleanup may see the value from before the write',
		// Svelte keeps a written fallback outside its signals. The cleanups read `label`, which may follow `value`.
		applies(program, difference) {
			const actions = past(program, difference);
			const isJustWritten = (name) =>
				difference.step === 'mount'
					? program.plan.scriptUses === 'a write'
					: lastSteps(actions, 1).some((action) => writes(action, name));
			return (
				cleanupSeesOtherValues(difference) &&
				['label', 'value'].some(
					(name) => isJustWritten(name) && mayBeMissing(name, program, actions)
				)
			);
		}
	},
	{
		name: 'a written prop after the end',
		manual: 'a written prop may go on following its source after the instance has ended',
		// The part's deriveds belong to the root that `destroy` stops.
		applies: (program, difference) =>
			program.plan.maker === 'handler' &&
			program.plan.part === 'init' &&
			/page|reads/.test(difference.channel) &&
			past(program, difference).some(({ kind }) => kind === 'destroy')
	},
	{
		name: 'a shared variable waits',
		manual: 'markup that reads that variable may wait',
		// Markup that starts late sends its errors straight to the boundary, and writes its styles anew.
		applies: ({ plan }, { channel, origin, byHand }) =>
			plan.awaits === 'after' &&
			plan.ownProps.startsWith('shared') &&
			(plan.throws.startsWith('caught') ||
				(channel === 'page' && origin.replaceAll(';|', '|') === byHand.replaceAll(';|', '|')))
	},
	{
		name: 'a derived stays tied in async mode',
		manual: 'leaves a derived tied to its source after the component',
		applies: ({ child }, { channel }) => channel === 'instances' && child.mode.startsWith('async')
	},
	{
		name: 'a cleanup recomputes a subscriber',
		manual: 'If a cleanup reads a derived that is out of date',
		applies: ({ plan, parent }, difference) =>
			(hasFewerTeardowns(difference) || /subscribers|instances/.test(difference.channel)) &&
			plan.props.some((prop) => prop.default?.follows) &&
			(plan.field === 'copy of a prop' || plan.scriptUses === 'a read') &&
			/outside/.test([plan.labelDefault, plan.valueDefault, ...Object.values(parent)])
	},
	{
		name: 'a legacy definition in a component that fails',
		manual: 'the end of a component that has mounted',
		applies: ({ plan, thrown }, difference) =>
			hasFewerTeardowns(difference) &&
			plan.maker === 'legacy script' &&
			plan.place.endsWith('script') &&
			thrown.includes('not b')
	},
	{
		name: 'a spread does not wait',
		manual: 'a spread on a component does not wait for a variable that only a getter in it reads',
		before: '5.56',
		applies: ({ plan }) => plan.merge === 'binding' && plan.awaits === 'before'
	},
	{
		name: 'a cleanup misses a write',
		manual: 'A cleanup may see the source of a written prop, in place of the write',
		before: '5.59',
		applies: (program, difference) =>
			cleanupSeesOtherValues(difference) && hasWritten(program, difference)
	},
	{
		name: 'a read after the end subscribes',
		manual: 'A derived that is read after its owner is gone may stay subscribed',
		before: '5.55',
		applies: (program, difference) =>
			difference.channel === 'subscribers' && hasWritten(program, difference)
	},
	{
		name: 'a spread restarts its attachments',
		manual: 'Any change to a spread may restart the attachments in it',
		before: '5.33.10',
		applies: ({ child }, { channel, origin, byHand }) =>
			channel === 'markup' && child.merge !== 'none' && addsReruns(byHand, origin)
	},
	{
		name: 'a source holds its deriveds',
		manual: 'A derived that is read while no effect follows it is held by its sources',
		before: '5.43.4',
		applies: (_, { channel }) => channel === 'instances'
	}
];

/** `thrown` lists the errors of the twin by hand. */
export function excuseFor(program, difference, release, thrown = []) {
	const facts = { ...program, plan: planOf(program.child), thrown };
	return EXCUSES.find(
		({ before, applies }) => !(before && release.since(before)) && applies(facts, difference)
	);
}
