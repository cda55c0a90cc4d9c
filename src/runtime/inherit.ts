import { assign, define, describeAll, hasOwn, ownKeys } from './basics.js';
import { begin, complete, originOf } from './define.js';
import { idOf } from './format.js';
import type { Instance, Layer, Members, Meta, Mixin } from './format.js';
import type { Origin, OriginLike, Slots } from './format.js';
import { Base, layer } from './instance.js';
import { merge } from './schema.js';
import { fieldsOf, membersOf, superOf } from './super.js';

/** Defines an origin that has at least one parent. */
/* @__NO_SIDE_EFFECTS__ */
export const extendOrigin = (
	format: number,
	parents: OriginLike[],
	mixin: Mixin,
	meta?: Meta
): Origin => {
	const origin = begin(format, mixin, meta, parents.map(originOf));
	// The first parent's classes serve as they are. A second copy would slow private fields down.
	const layers = [...origin.__parents[0]!.layers];
	for (const next of [...lineage(origin), origin]) {
		if (!find(layers, next)) layers.push(apply(next, layers));
	}

	const metas = layers.map((each) => each.origin.meta);
	const schemas = layers.filter((each) => hasOwn(each, 'props')).map((each) => each.props!);
	const writes = metas.flatMap((each) => each.writes ?? []);
	if (metas.some(({ key }) => writes.includes('.' + key))) writes.push('*');
	assign(origin, ...metas, { site: meta?.site, id: meta?.id, fields: fieldsOf(layers) });
	return complete(origin, layers, merge(schemas), writes);
};

/** An origin's ancestors, the oldest first. One may come twice. */
const lineage = (origin: Origin): Origin[] =>
	origin.__parents.flatMap((parent) => parent.layers.map((each) => each.origin));

const find = (layers: Layer[], origin: Origin) =>
	layers.find((each) => idOf(each.origin) === idOf(origin));

const apply = (origin: Origin, below: Layer[]): Layer => {
	// Only the members of these very classes can reach their private fields.
	const inUse = (origins: Origin[]) => [...new Set(origins.map((each) => find(below, each)!))];
	const getterOf = (members: Members) => ({
		members,
		get(this: Instance) {
			return superOf(members, this);
		}
	});
	const further = inUse(origin.__parents).map((parent) => parent.above);
	const above: Members = { ...describeAll(Base.prototype), ...membersOf(inUse(lineage(origin))) };
	above.super = getterOf(assign({}, ...further));

	const Parent = below.at(-1)!;
	const Class = layer(origin, Parent, above);
	Class.above = above;
	define(Class.prototype, 'super', getterOf(above));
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
	instance.constructor.origin.layers.some((each) => each.origin.meta.key === name)
		? '__props'
		: name;
