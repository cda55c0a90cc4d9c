// Settles the choices that depend on each other, and works out what both twins need to know.
import { PROPS } from '../choices.js';

/** Each default as the origin writes it, and as a `$props()` declaration does. */
function defaultOf(name, kind) {
	const other = name === 'label' ? 'value' : 'id';
	const same = (code) => ({ origin: code, byHand: code });
	return {
		none: undefined,
		primitive: same(`'no ${name}'`),
		computed: same(`['no', '${name}'].join('-')`),
		object: same('{ n: 0 }'),
		// An origin evaluates a default once.
		fromProp: {
			origin: `'like ' + this.props.${other}`,
			byHand: `untrack(() => 'like ' + ${other})`
		},
		fromField: { origin: `'in ' + this.unit`, byHand: `['in', 'kg'].join(' ')` }
	}[kind];
}

export function planOf(child) {
	const plan = { ...child };
	const { maker } = child;
	plan.legacy = maker === 'legacy script';
	plan.inScript = maker === 'component' || maker.endsWith('script');
	plan.pauses = maker === '@const' || maker === '$derived';

	if (plan.place !== 'instance script') plan.capture = 'none';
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

	const writes = new Set(child.innerWrites);
	if (plan.partBinds || plan.init === 'effect that writes') writes.add('value');
	plan.props = PROPS.map((name) => {
		const given = maker === 'component' ? 'by the parent' : child[`${name}Given`];
		const bindable = child.bindable.includes(name);
		return {
			name,
			given,
			bindable,
			default: defaultOf(name, child[`${name}Default`]),
			written: writes.has(name),
			/** Whether a write from outside the definition has an effect. */
			open: maker === 'component' ? bindable : given === 'bound'
		};
	});
	return plan;
}

/** The props in an order in which each default comes after what it reads. */
export const inOrderOfNeed = ({ props: [label, value, item] }) => [value, label, item];
