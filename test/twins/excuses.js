// The differences from hand-written Svelte that the manual lists. `manual` quotes docs/macros.md,
// and a test checks that. `applies` gets the program, with its plan, and one difference.
import { PROPS } from './choices.js';

const WRITES = ['write', 'outer write', 'own write'];

/** The actions that came before a difference showed. */
const past = ({ actions }, { side, step }) =>
	side !== 'client' || step === 'mount'
		? []
		: actions.slice(0, step === 'unmount' ? Infinity : step + 1);

/** Whether an action may have written a prop. */
const writes = ({ kind, prop }, name) =>
	kind === 'type' || kind === 'add part'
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

function isSubsequence(short, long) {
	let next = 0;
	for (const entry of long) if (entry === short[next]) next++;
	return next === short.length;
}

const readsOfProps = (reads) => reads.filter((text) => !/^(keys|instanceof) /.test(text));

const addsInertWarning = (more, fewer) =>
	String(more.filter((code) => code !== 'derived_inert')) === String(fewer);

export const EXCUSES = [
	{
		name: 'binding undefined',
		manual: 'A parent may bind a variable that is `undefined`',
		// Svelte throws if it starts so. Later, it takes a mutation of the default for a write.
		applies(program, difference) {
			const actions = past(program, difference);
			return (
				program.crash === 'props_invalid_value' ||
				(program.parent.itemPassed === 'bind' &&
					mayBeMissing('item', program, actions) &&
					actions.some(({ kind }) => kind === 'outer mutation'))
			);
		}
	},
	{
		name: 'fewer reruns',
		manual:
			'A reader of a written prop may run less often than in Svelte, when the value is the same',
		applies(program, difference) {
			const { channel, origin, byHand } = difference;
			if (channel === 'warnings') return addsInertWarning(byHand, origin);
			// What the effects last saw is still compared, under "running".
			if (channel === 'effects' && isSubsequence(origin, byHand)) return true;
			// The step of the mutation itself must agree, unless another action falls in that step.
			const actions = past(program, difference);
			return hidesMutation(program, actions.at(-2)?.hurried ? actions : actions.slice(0, -1));
		}
	},
	{
		name: 'a derived default after the end',
		manual: 'It is still computed if it is read after its component is gone, and may then warn',
		applies(program, difference) {
			const { channel, step, origin, byHand } = difference;
			if (program.plan.labelDefault !== 'following') return false;
			if (channel === 'warnings') return addsInertWarning(origin, byHand);
			const mayBeGone =
				step === 'unmount' || past(program, difference).some(({ kind }) => kind === 'toggle');
			// Each instance gives four reads: the label, two other props, and a text with the label.
			const others = (reads) =>
				String(readsOfProps(reads).filter((_, at) => at % 4 === 1 || at % 4 === 2));
			return channel === 'reads' && mayBeGone && others(origin) === others(byHand);
		}
	},
	{
		name: 'a computed source after the end',
		manual: 'a read after the parent is gone may warn, even for a prop that holds a write',
		applies: ({ parent }, { channel, step, origin, byHand }) =>
			channel === 'warnings' &&
			step === 'unmount' &&
			(parent.emptySpread || /spread|expression/.test(Object.values(parent))) &&
			addsInertWarning(origin, byHand)
	},
	{
		name: 'a write outlasts its source',
		manual: 'A write also outlasts a source that can no longer be read',
		applies: ({ parent, plan }, { channel, origin, byHand }) =>
			channel === 'reads' &&
			plan.maker !== 'component' &&
			parent.block === '#if on the source' &&
			byHand.every((read, index) => read === origin[index] || read === 'throws TypeError')
	},
	{
		name: 'a write straight after a change',
		manual: 'A write that follows a change to the source in the same tick holds like any other',
		// If the source is a derived, Svelte shows the write at first, and later forgets it.
		applies(program, difference) {
			const earlier = past(program, difference).slice(
				0,
				difference.step === 'unmount' ? Infinity : -1
			);
			const follows = (name) => (action, index) => {
				const { hurried, kind, prop } = earlier[index - 1] ?? {};
				return (
					hurried &&
					(kind === 'refresh' || (kind === 'set' && prop === name)) &&
					writes(action, name)
				);
			};
			return (
				program.plan.maker === 'component' &&
				PROPS.some(
					(name) =>
						/expression|spread/.test(program.parent[`${name}Passed`]) && earlier.some(follows(name))
				)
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
		manual: 'Under `create` it has also changed when it gives another value',
		// After a discarded fork, Svelte builds the parent's object again, and tells nobody.
		applies: (program, difference) =>
			program.plan.maker !== 'component' &&
			program.parent.itemPassed === 'expression' &&
			past(program, difference).some(
				({ kind, commits }, index, all) =>
					kind === 'fork' && !commits && all.slice(0, index).some((each) => writes(each, 'item'))
			)
	},
	{
		name: 'writing undefined',
		manual: 'Writing `undefined` brings the default back',
		applies: (program, difference) =>
			(program.plan.maker === 'component' || difference.channel === 'effects') &&
			past(program, difference).some(
				(action) =>
					action.written === undefined &&
					program.plan.props.some((prop) => prop.default && writes(action, prop.name))
			)
	},
	{
		name: 'a write with no source',
		manual: 'A prop that is not passed has no source, so a change to a spread leaves it alone',
		applies(program, difference) {
			const { maker, props, scriptUses, init } = program.plan;
			const actions = past(program, difference);
			const byItself = { label: scriptUses === 'a write', value: init === 'effect that writes' };
			return (
				maker === 'component' &&
				actions.length > 0 &&
				props.some(
					({ name, default: fallback }) =>
						!fallback?.literal &&
						mayBeMissing(name, program, actions) &&
						(byItself[name] || actions.some((action) => writes(action, name)))
				)
			);
		}
	}
];
