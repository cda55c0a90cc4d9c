import { checkFormat, factoryOf, toFactory } from './define.js';
import { KEY } from './format.js';
import type { Factory, FactoryLike, Instance, Layer, Meta, Mixin } from './format.js';
import type { Origin, OriginClass, Slots } from './format.js';
import { bindMethods } from './instance.js';
import { fieldsOf, lineage } from './lineage.js';
import { listProps, merge } from './schema.js';
import { superOf } from './super.js';

/** Defines an origin that has at least one parent. */
export function extendOrigin(
	format: number,
	given: FactoryLike[],
	mixin: Mixin,
	meta: Meta = {}
): Factory {
	checkFormat(format);
	const factories = given.map(factoryOf);
	const parents = factories.map((factory) => factory[KEY]);
	const origin = { mixin, meta, parents } as Origin;
	const all = [...lineage(parents), origin];

	// The first parent's class serves as it is. A second copy would slow its private fields down.
	const layers = (origin.layers = [...parents[0]!.layers]);
	for (const next of all.slice(layers.length)) layers.push(apply(next, layers));

	const metas = all.map((each) => each.meta);
	for (const { key, runes, lifetime } of metas) {
		origin.key = key ?? origin.key;
		origin.runes ??= runes;
		origin.lifetime ??= lifetime;
	}
	const keys = metas.map((each) => each.key);
	const writesAny = metas.some(
		({ writes, through }) => writes === true || through?.some((name) => keys.includes(name))
	);
	origin.props = listProps(
		merge(layers.flatMap(({ Class }) => (Object.hasOwn(Class, 'props') ? [Class.props!] : []))),
		writesAny || metas.flatMap(({ writes = [] }) => writes as string[])
	);
	origin.fields = fieldsOf(layers);
	origin.Class = layers.at(-1)!.Class;

	const inherited = superOf(parents, layers)!;
	Object.defineProperty(origin.Class.prototype, 'super', {
		get(this: Instance) {
			return inherited(this);
		}
	});
	return toFactory(origin, factories);
}

function apply(origin: Origin, below: Layer[]): Layer {
	const Parent = below.at(-1)!.Class;
	const Class = origin.mixin(Parent, superOf(origin.parents, below));
	const members = bindMethods(Class.prototype);

	// A parent's field is an own property, which would hide this class's accessor of that name.
	const hidden = fieldsOf(below).filter((name) => Object.hasOwn(members, name));
	if (hidden.length) {
		class Uncovered extends Parent {
			constructor(slots: Slots, origin: Origin) {
				super(slots, origin);
				for (const name of hidden) delete this[name];
			}
		}
		Object.setPrototypeOf(Class, Uncovered as OriginClass);
	}
	return { origin, Class, members };
}

/** The member to use for `name` inside a definition: a parent may keep its props under that name. */
export const innerKey = (instance: Instance, name: string): string =>
	instance.constructor.origin.layers.some((layer) => layer.origin.meta.key === name)
		? '__props'
		: name;
