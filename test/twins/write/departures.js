// Where our rules depart from Svelte's `$props()`, the twin by hand spells our rule out. It does so
// only in a program that may meet the departure. In all others, Svelte's own variable is the judge.
import { mayBeMissing, writes } from '../actions.js';
import { planOf } from './plan.js';

const apart = (prop) => ({ ...prop, default: prop.default && { ...prop.default, apart: true } });

function bySpec(prop, plan, program) {
	const { name, default: fallback } = prop;
	const { parent, actions } = program;
	if (prop.hasOwnFallback) return prop;
	const ownWrites = actions.filter((action) => writes(action, name));
	const writesUndefined = ownWrites.some(({ written }) => written === undefined);
	const isMissing = mayBeMissing(name, program, actions);

	// A parent may bind `undefined`, which Svelte forbids if there is a fallback.
	if (prop.bindable && /bind|function pair/.test(parent[`${name}Passed`])) {
		return isMissing || writesUndefined ? apart(prop) : prop;
	}
	if (!prop.written && !prop.open && !prop.isShared) return prop;

	const writesItself =
		name === 'label' ? plan.scriptUses === 'a write' : plan.init === 'effect that writes';
	// A write to a prop that is not passed survives a change to a spread. In Svelte, that takes a literal fallback.
	const survives = isMissing && !fallback?.literal && (writesItself || ownWrites.length > 0);
	// A write of `undefined` brings the default back.
	return survives || (fallback && writesUndefined) ? { ...apart(prop), isKept: true } : prop;
}

/** The plan of one twin. */
export function planFor(program, twin) {
	const plan = planOf(program.child);
	if (twin !== 'byHand' || plan.maker !== 'component') return plan;
	const [label, value, item] = plan.props.map((prop) => bySpec(prop, plan, program));
	// A fallback can read only what is in the same declaration.
	const isCutOff = label.default?.readsProp && value !== plan.props[1];
	return { ...plan, props: [isCutOff ? apart(label) : label, value, item] };
}
