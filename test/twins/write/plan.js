// Settles the choices that depend on each other, and works out what both twins need to know.
import { PROPS } from '../choices.js';

/** A default as the origin writes it, as `$props()` does, and as code that has a `props` object does. */
function defaultOf(name, kind) {
	const other = name === 'label' ? 'value' : 'id';
	const same = (code) => ({ origin: code, inComponent: code, fromCode: code });
	const [origin, inComponent, fromCode] = ['this.props.', '', 'props.'].map(
		(holder) => `'like ' + ${holder}${other}`
	);
	// By hand, this is a `$derived` of its own, beside the prop.
	const derived = (write) => ({
		origin: `$derived(${write('this.props.')})`,
		apart: write(''),
		fromCode: write('props.'),
		follows: true
	});
	return {
		none: undefined,
		primitive: { ...same(`'no ${name}'`), literal: true },
		computed: same(`['no', '${name}'].join('-')`),
		object: same('{ n: 0 }'),
		// Svelte's default follows what it reads, and an origin's does so only inside `$derived`.
		fromProp: { origin, inComponent: `untrack(() => ${inComponent})`, fromCode },
		following: { origin: `$derived(${origin})`, inComponent, fromCode, follows: true },
		derived: derived((holder) => `'like ' + ${holder}${other}`),
		'derived from outside': derived(() => `'at ' + outside().clock`),
		throwing: derived((holder) => `'like ' + check(${holder}value)`),
		fromField: { ...same(`['in', 'kg'].join(' ')`), origin: `'in ' + this.unit` }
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

	const writes = new Set(child.innerWrites);
	if (plan.partBinds || plan.init === 'effect that writes' || plan.merge === 'binding')
		writes.add('value');
	plan.innerWrites = PROPS.filter((name) => writes.has(name));
	// Each write would make the instance again, and so undo itself.
	const remade = plan.pauses || maker === '$effect';
	if (remade && writes.has('label') && plan.field === 'copy of a prop') plan.field = 'none';

	plan.spread =
		maker === 'component' ? [] : PROPS.filter((name) => child[`${name}Given`] === 'spread');
	plan.props = PROPS.map((name) => {
		let given = maker === 'component' ? 'by the parent' : child[`${name}Given`];
		// Any prop that the call does not name may come from its spread.
		if (given === 'omitted' && plan.spread.length) given = 'spread';
		// A class can write exactly its bindable props, from anywhere.
		const mustBind = plan.isClass && (writes.has(name) || given === 'bound');
		const bindable = child.bindable.includes(name) || mustBind;
		return {
			name,
			given,
			bindable,
			default: defaultOf(name, plan[`${name}Default`]),
			written: plan.isClass ? bindable : writes.has(name),
			/** Whether a write from outside the definition has an effect. */
			open: maker === 'component' || plan.isClass ? bindable : given === 'bound'
		};
	});
	return plan;
}

/** The props in an order in which each default comes after what it reads. */
export const inOrderOfNeed = ({ props: [label, value, item] }) => [value, label, item];
