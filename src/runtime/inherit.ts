// An origin with parents is a chain of classes, with one layer for each ancestor.
import { runesOf } from './cell.js';
import { called, complete, factoryOf, newRecord, originOf } from './define.js';
import { development, fail } from './development.js';
import { ANY_PROP, anyPropIn, idOf, INNER_PROPS, originIn, originOfFactory } from './format.js';
import type { Factory, Instance, Layer, Members, Meta, Mixin } from './format.js';
import type { Origin, OriginLike, Schema } from './format.js';
import { Base, layer } from './instance.js';
import { fieldsOf, keepOverriddenFields, membersOf } from './members.js';
import { overridable } from './overridable.js';
import { mergeSchemas } from './schema.js';
import { superGetter } from './super.js';
import { unique } from './values.js';

/** Defines an origin that has at least one parent. */
/* @__NO_SIDE_EFFECTS__ */
export function extendOrigin(
	format: number,
	given: OriginLike[],
	mixin: Mixin,
	meta: Meta = {}
): Factory {
	const parents = given.map((parent) => parentOf(parent, mixin));
	const last = meta.cache?.origin;
	const isSame = (parent: Factory, index: number) =>
		originOfFactory(parent) === originOfFactory(parents[index]);
	if (last?.__parents.every(isSame)) return factoryOf(last);

	const origin = newRecord(format, mixin, meta, parents);
	const { id } = origin;
	const layers = stack(origin);
	Object.assign(origin, inheritedMeta(layers), { layers, id, site: meta.site, cache: meta.cache });
	// A class with no schema inherits that of the one below, which counts once.
	complete(origin, mergeSchemas(layers.flatMap<Schema>((each) => each.props ?? [])));
	return factoryOf(origin);
}

/** A parent that is imported comes in a function, so that an import cycle fails here. */
function parentOf(given: OriginLike | (() => OriginLike), child: Mixin): Factory {
	try {
		const parent = called(called(given)) as Factory;
		const origin = originOf(parent, child);
		return origin.layers.length ? parent : fail('class_as_parent', origin, child);
	} catch (error) {
		throw development?.explainCycle(error, child) ?? error;
	}
}

const parentsOf = (origin: Origin): Origin[] => origin.__parents.map(originOfFactory);

function inheritedMeta(layers: Layer[]): Meta {
	const metas = layers.map((each) => each.origin.meta);
	const writes = metas.flatMap((each) => each.writes ?? []);
	const writesAll = metas.some((each) => writes.includes(anyPropIn(each.key)));
	const lenders = metas.filter((each) => each.runes);
	const fields = fieldsOf(layers);
	const holdsFunction = (name: string) =>
		metas.findLast((each) => each.fields?.includes(name))!.functions?.includes(name);
	return {
		...Object.assign({}, ...metas),
		fields,
		hold: overridable,
		// A legacy component lends only stand-ins.
		runes: (lenders.find((each) => runesOf(each).tracking) ?? lenders[0])?.runes,
		functions: fields.filter(holdsFunction),
		writes: writesAll ? [...writes, ANY_PROP] : writes
	};
}

/** An origin's ancestors, the oldest first. One may come twice. */
const lineage = (origin: Origin): Origin[] =>
	parentsOf(origin).flatMap((parent) => parent.layers.map((each) => each.origin));

/** A class for each ancestor and for the origin itself, each on top of the one before. */
function stack(origin: Origin): Layer[] {
	// The first parent's classes serve as they are, since a second copy slows private fields down.
	// Not so if they stand on another copy of the runtime, which may know less than this one.
	const first = parentsOf(origin)[0]!;
	const layers = first.Class.prototype instanceof Base ? [...first.layers] : [];
	const layerOf = (wanted: Origin) => layers.find((each) => idOf(each.origin) === idOf(wanted))!;

	for (const next of [...lineage(origin), origin]) {
		if (layerOf(next)) continue;
		// Only the members of these very classes can reach their private fields.
		const above = { ...rootMembers(), ...membersOf(unique(lineage(next).map(layerOf))) };
		const aboveParents = unique(parentsOf(next).map(layerOf)).map((parent) => parent.above);
		above.super = superGetter(guarded(next, Object.assign({}, ...aboveParents)));
		layers.push(apply(next, layers, above));
	}
	return layers;
}

/** What every instance has, and so what `this.super` has if no parent defines it. */
function rootMembers(): Members {
	const members: Members = Object.getOwnPropertyDescriptors(Base.prototype);
	for (const name of ['toString', 'toLocaleString', 'valueOf', 'hasOwnProperty']) {
		members[name] = Object.getOwnPropertyDescriptor(Object.prototype, name);
	}
	return members;
}

const guarded = (origin: Origin, members: Members): Members =>
	development?.guardMembers(origin, members) ?? members;

function apply(origin: Origin, below: Layer[], above: Members): Layer {
	const Class = layer(origin, below.at(-1) ?? Base, guarded(origin, above));
	Class.above = above;
	Object.defineProperty(Class.prototype, 'super', superGetter(above));
	// `this.super.m()` compiles to a plain call by this key, which engines can inline.
	for (const name of Reflect.ownKeys(above)) {
		const member = above[name]!;
		Object.defineProperty(Class.prototype, (member.key ??= Symbol()), member);
	}
	keepOverriddenFields(Class, below);
	return Class;
}

/** The member to use for `name` inside a definition: a parent may keep its props under that name. */
export const innerKey = (instance: Instance, name: string): string =>
	originIn(instance).layers.some((each) => each.origin.meta.key === name) ? INNER_PROPS : name;
