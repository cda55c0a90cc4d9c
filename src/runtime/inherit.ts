import { assign, define, describeAll, hasOwn, ownKeys, unique } from './basics.js';
import { defineOrigin, originOf } from './define.js';
import { idOf, originIn } from './format.js';
import type { Instance, Layer, Members, Meta, Mixin } from './format.js';
import type { Origin, OriginLike, Schema, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { merge } from './schema.js';
import { fieldsOf, membersOf, superGetter } from './super.js';

/** Defines an origin that has at least one parent. */
/* @__NO_SIDE_EFFECTS__ */
export const extendOrigin = (
	format: number,
	parents: OriginLike[],
	mixin: Mixin,
	meta?: Meta
): Origin =>
	defineOrigin(format, mixin, meta, parents.map(originOf), (origin) => {
		const layers = stack(origin);
		const metas = layers.map((each) => each.origin.meta);
		const writes = metas.flatMap((each) => each.writes ?? []);
		assign(origin, ...metas, {
			layers,
			site: origin.site,
			id: origin.id,
			fields: fieldsOf(layers),
			writes: metas.some((each) => writes.includes('.' + each.key)) ? ['*'] : writes
		});
		// A class with no schema inherits that of the one below, which `merge` counts once.
		return merge(layers.flatMap<Schema>((each) => each.props ?? []));
	});

/** An origin's ancestors, the oldest first. One may come twice. */
const lineage = (origin: Origin): Origin[] =>
	origin.__parents.flatMap((parent) => parent.layers.map((each) => each.origin));

/** A class for each ancestor and for the origin itself, each on top of the one before. */
const stack = (origin: Origin): Layer[] => {
	// The first parent's classes serve as they are. A second copy would slow private fields down.
	const layers = [...origin.__parents[0]!.layers];
	const layerOf = (wanted: Origin) => layers.find((each) => idOf(each.origin) === idOf(wanted))!;

	for (const next of [...lineage(origin), origin]) {
		if (layerOf(next)) continue;
		// Only the members of these very classes can reach their private fields.
		const above = membersOf(unique(lineage(next).map(layerOf)), describeAll(Base.prototype));
		above.super = superGetter(
			assign({}, ...unique(next.__parents.map(layerOf)).map((parent) => parent.above))
		);
		layers.push(apply(next, layers, above));
	}
	return layers;
};

const apply = (origin: Origin, below: Layer[], above: Members): Layer => {
	const Parent = below.at(-1)!;
	const Class = layer(origin, Parent, above);
	define(Class.prototype, 'super', superGetter((Class.above = above)));
	// `this.super.m()` compiles to a plain call by this key, which engines can inline.
	for (const name of ownKeys(above)) {
		define(Class.prototype, (above[name]!.key ??= Symbol()), above[name]!);
	}

	// A parent's field is an own property, which would hide this class's accessor of that name.
	const hidden = fieldsOf(below).filter((name) => hasOwn(Class.members, name));
	if (!hidden.length) return Class;
	return Object.setPrototypeOf(
		Class,
		class extends Parent {
			constructor(slots: Slots) {
				super(slots);
				for (const name of hidden) delete this[name];
			}
		}
	);
};

/** The member to use for `name` inside a definition: a parent may keep its props under that name. */
export const innerKey = (instance: Instance, name: string): string =>
	originIn(instance).layers.some((each) => each.origin.meta.key === name) ? '__props' : name;
