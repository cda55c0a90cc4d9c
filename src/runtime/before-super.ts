// In the arguments of `super(...)`, `this.props` is needed while JavaScript has no `this` to give.
import { PROPS, withWrites } from './classes.js';
import { KEY, type Instance, type PropsClass, type Slots } from './format.js';
import { prepare } from './props.js';

/** Fills the slots of the instance to come, and gives a stand-in for it that shares them. */
export function beforeSuper(Class: PropsClass): Instance | undefined {
	const origin = withWrites(Class);
	if (!origin) return;
	const slots = (origin.waiting ??= {} as Slots);
	const standIn = Object.create(Class.prototype, { [KEY]: { value: slots }, props: PROPS });
	if (!slots.$origin) {
		slots.$origin = origin;
		prepare(slots, standIn);
		// A default that is computed from then on must see the instance's fields.
		slots.$adopt = (instance) => {
			for (const { key } of origin.props) {
				const entry = (slots[key] as { prop?: { owner?: Instance } } | undefined)?.prop;
				if (entry?.owner) entry.owner = instance;
			}
		};
	}
	return standIn;
}
