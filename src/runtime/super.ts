import { idOf, type Bag, type Callable, type Instance, type Layer, type Origin } from './format.js';
import { fieldsOf, lineage } from './lineage.js';

/** What some parents define. Calling it gives `this.super` for an instance. */
interface Super {
	(instance: Instance): Bag;
	/** For direct calls, which pass the instance as `this` and so skip the object above. */
	methods: Record<PropertyKey, Callable>;
	readonly super: Super | undefined;
}

/** `layers` is the chain of classes in use: only its members can reach its private fields. */
export function superOf(parents: Origin[], layers: Layer[]): Super | undefined {
	if (!parents.length) return;
	const own = lineage(parents).map((origin) =>
		layers.find((layer) => idOf(layer.origin) === idOf(origin))!
	);
	const members: Layer['members'] = Object.assign(
		Object.create(null),
		...own.map((layer) => layer.members)
	);
	// Props and state are the instance's, whoever asks.
	for (const name of ['props', '__props', ...fieldsOf(own)]) {
		members[name] = {
			get(this: Instance) {
				return this[name];
			}
		};
	}

	const views = new WeakMap<Instance, Bag>();
	const methods: Super['methods'] = {};
	let next: Super | undefined;
	const above = () => (next ??= superOf([...new Set(parents.flatMap((p) => p.parents))], layers));

	function viewOf(instance: Instance): Bag {
		if (!views.has(instance)) {
			const bound: Bag = Object.create(null);
			const get = (_: Bag, name: PropertyKey) => {
				if (name === 'super') return above()?.(instance);
				const member = members[name];
				return member?.value
					? (bound[name] ??= member.value.bind(instance))
					: member?.get?.call(instance);
			};
			const set = (_: Bag, name: PropertyKey, value: unknown) => {
				const setter = members[name]?.set;
				return setter ? (setter.call(instance, value), true) : Reflect.set(instance, name, value);
			};
			views.set(instance, new Proxy({}, { get, set, has: (_, name) => name in members }));
		}
		return views.get(instance)!;
	}

	for (const name of Reflect.ownKeys(members)) {
		methods[name] =
			members[name]!.value ??
			function (this: Instance, ...args: unknown[]) {
				return (viewOf(this)[name] as Callable).apply(this, args);
			};
	}
	return Object.defineProperty(Object.assign(viewOf, { methods }), 'super', {
		get: above
	}) as Super;
}
