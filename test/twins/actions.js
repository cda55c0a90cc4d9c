// What an action means for a given program.

const WRITES = ['write', 'flip', 'forked write', 'outer write', 'own write', 'unseen write'];

/** Whether an action may write a prop. */
export const writes = ({ kind, prop }, name) =>
	kind === 'type' || kind === 'add part' || kind === 'click'
		? name === 'value'
		: WRITES.includes(kind) && prop === name;

/** Whether the parent gives `undefined` for a prop at the start, or after one of `actions`. */
export function mayBeMissing(name, { parent, start }, actions) {
	const passed = parent[`${name}Passed`];
	const values = actions
		.filter(({ kind, prop }) => (kind === 'set' || kind === 'fork') && prop === name)
		.map(({ value }) => value);
	if (name in start) values.push(start[name]);
	return (
		passed === 'omitted' ||
		values.some((value) => value === undefined || (value === null && passed === 'expression'))
	);
}

/** Whether the program has anything for an action to do. */
export function isWorthPlaying(action, plan, parent) {
	const { kind, prop, commits, written } = action;
	// The author's variable then shows `undefined`, as Svelte's does, and the origin its default.
	const splits = (it) => it.hasOwnFallback && written === undefined && writes(action, it.name);
	if (plan.props.some(splits)) return false;
	const [, value, item] = plan.props;
	const isAsync = plan.mode.startsWith('async');
	const isWritten = plan.innerWrites.includes(prop);
	// After a discarded fork Svelte builds the parent's object again, and `create` drops a write for it.
	const losesItem =
		plan.maker !== 'component' && item.written && parent.itemPassed === 'expression';
	const canFork = isAsync && (commits || !losesItem);
	return (
		{
			write: isWritten,
			flip: isWritten,
			fork: canFork,
			'forked write': canFork && isWritten,
			'outer write': plan.outerWrites && plan.props.some((it) => it.name === prop && it.open),
			'outer mutation': plan.outerWrites,
			'own write': plan.ownProps.startsWith('shared') && prop !== 'item',
			'unseen write':
				plan.isClass && plan.props.some((it) => it.name === prop && (it.written || !it.isShared)),
			type: plan.outerWrites && value.open,
			'add part': plan.part !== 'none',
			toggle: parent.block.startsWith('#'),
			tick: /outside/.test([plan.labelDefault, plan.valueDefault]),
			click: plan.merge !== 'none',
			reset: plan.throws !== 'nothing'
		}[kind] ?? true
	);
}
