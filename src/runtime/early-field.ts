// A field's initialiser may read a prop whose default reads a field that comes later.
import { KEY, type Callable, type Instance } from './format.js';

/** A field's first value, computed once, whether its own turn or a default asks for it first. */
function initial(instance: Instance, initialise: Callable) {
	const known = (instance[KEY].$initial ??= new Map());
	if (!known.has(initialise)) {
		known.set(initialise, { value: initialise.call(instance), assigned: false });
	}
	return known.get(initialise)!;
}

/** The initialiser of a field that a default reads. */
export function initialField(instance: Instance, initialise: Callable): unknown {
	const field = initial(instance, initialise);
	field.assigned = true;
	return field.value;
}

/** A default's read of a field, which may not be in place yet. */
export function earlyField(instance: Instance, name: string, initialise: Callable): unknown {
	const field = initial(instance, initialise);
	return field.assigned ? instance[name] : field.value;
}
