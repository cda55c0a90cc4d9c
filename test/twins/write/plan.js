// Settles the choices that depend on each other, and works out what both twins need to know.
import { PROPS } from '../choices.js';

/**
 * A default. `origin` is its code in a schema. `byHand` gives its code in the twin, where `read`
 * spells another prop. One that is `apart` cannot be a fallback in `$props()`.
 */
function defaultOf(name, kind) {
	const other = name === 'label' ? 'value' : 'id';
	const plain = (byHand) => ({ origin: byHand((prop) => `this.props.${prop}`), byHand });
	const derived = (byHand) => ({
		origin: `$derived(${plain(byHand).origin})`,
		byHand,
		follows: true,
		apart: true
	});
	const likeOther = (read) => `'like ' + ${read(other)}`;
	return {
		none: undefined,
		primitive: { ...plain(() => `'no ${name}'`), literal: true },
		computed: plain(() => `['no', '${name}'].join('-')`),
		object: plain(() => '{ n: 0 }'),
		fromProp: { ...plain(likeOther), readsProp: true },
		following: { ...derived(likeOther), readsProp: true, apart: false },
		derived: derived(likeOther),
		'derived from outside': derived(() => `'at ' + outside().clock`),
		throwing: derived((read) => `'like ' + check(${read('value')})`),
		fromField: { origin: `'in ' + this.unit`, byHand: () => `['in', 'kg'].join(' ')` }
	}[kind];
}

export function planOf(child) {
	const plan = { ...child };
	const { maker } = child;
	plan.isClass = child.spelling === 'class';
	plan.legacy = maker === 'legacy script';
	plan.inScript = maker === 'component' || maker.endsWith('script');
	plan.pauses = maker === '@const' || maker === '$derived';

	if (plan.place !== 'instance script') plan.capture = 'none';
	// A default that reads `value` would need its derived default, which by hand comes later.
	if (/derived/.test(plan.valueDefault) && /fromProp|following|^derived$/.test(plan.labelDefault)) {
		plan.labelDefault = 'derived from outside';
	}
	// By hand, a rune in a legacy component would change its mode, so a parent holds the runes.
	const needsParent = plan.capture === 'parent from a call' || plan.legacy;
	if (needsParent && plan.family === 'none') plan.family = 'parent';
	if (plan.family === 'none') plan.override = 'none';
	if (maker !== 'component') plan.ownProps = 'none';
	if (!plan.inScript && maker !== '$derived') plan.scriptUses = 'nothing';
	if (!child.mode.startsWith('async') || plan.legacy) plan.awaits = 'never';
	// Svelte renders such a snippet without waiting for the instance that holds it.
	if (plan.capture === 'snippet') plan.awaits = 'never';
	if (plan.part === 'none') plan.partBinds = false;

	if (plan.merge === 'top level' && !plan.inScript && maker !== '$derived')
		plan.merge = 'in markup';
	// No boundary is above an event handler.
	if (maker === 'handler' && /effect|init/.test(plan.throws)) plan.throws = 'nothing';
	if (plan.throws.endsWith('default')) {
		// A cleanup reads the label, and no boundary catches that.
		Object.assign(plan, { labelDefault: 'throwing', init: 'none' });
		if (/derived/.test(plan.valueDefault)) plan.valueDefault = 'primitive';
	}
	if (plan.throws === 'caught default')
		Object.assign(plan, { summary: 'none', labelReader: 'none' });

	// A class may compute such a default later than Svelte does, so it is read at once.
	if (plan.isClass && plan.labelDefault === 'fromProp') plan.summary = 'first';

	if (plan.onchange && plan.family === 'none') plan.onchange = 'youngest';
	if (plan.writer === 'youngest' && plan.family === 'none') plan.writer = 'eldest';
	if (plan.writer === 'component' && !(plan.isClass && maker === 'component')) {
		plan.writer = 'eldest';
	}
	if (plan.writer === 'component') plan.outerWrites = true;
	const writesValue =
		plan.partBinds || plan.init === 'effect that writes' || plan.merge === 'binding';
	const needed = writesValue ? ['value'] : [];
	const writes = new Set([...child.innerWrites, ...needed]);
	plan.innerWrites = plan.writer === 'component' ? needed : [...writes];
	// Each write would make the instance again, and so undo itself.
	const remade = plan.pauses || maker === '$effect';
	if (remade && writes.has('label') && plan.field === 'copy of a prop') plan.field = 'none';

	plan.spread =
		maker === 'component' ? [] : PROPS.filter((name) => child[`${name}Given`] === 'spread');
	plan.props = PROPS.map((name) => {
		let given = maker === 'component' ? 'by the parent' : child[`${name}Given`];
		// Any prop that the call does not name may come from its spread.
		if (given === 'omitted' && plan.spread.length) given = 'spread';
		const bindable = child.bindable.includes(name);
		const written = writes.has(name) || (plan.isClass && bindable);
		const fallback = defaultOf(name, plan[`${name}Default`]);
		const isBound = maker === 'component' ? bindable : given === 'bound';
		return {
			name,
			given,
			bindable,
			default: fallback,
			/** Whether the author's own `$props()` repeats the default, so that Svelte's rules hold. */
			hasOwnFallback: plan.ownProps.startsWith('shared') && !!fallback?.literal,
			/** Whether the author's own `$props()` names it, and the component assigns that variable. */
			isShared: plan.ownProps.startsWith('shared') && name !== 'item',
			written,
			/** Whether a write from outside the definition has an effect. */
			open: plan.isClass ? written : isBound,
			isHeard: plan.onchange && name === 'value'
		};
	});
	return plan;
}

/** The props in an order in which each default comes after what it reads. */
export const inOrderOfNeed = ({ props: [label, value, item] }) => [value, label, item];
