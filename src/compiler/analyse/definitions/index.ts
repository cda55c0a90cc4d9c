// What each `$origin` and `$origin.props` call of a file defines.
import { type Node } from '../../ast.js';
import { groupBy } from '../../group-by.js';
import { macrosNamed, type Context } from '../names/macros.js';
import { findClasses } from './classes.js';
import { findFieldOrder } from './field-order.js';
import { findInstanceUses } from './instance-uses.js';
import type { Definition, Mention, PropsClass, Schema } from './model.js';
import { outlineOf } from './outline.js';
import { findReactiveFields } from './reactive-fields.js';
import { findReuse } from './reuse.js';
import { analyseSchema, checkBindables, checkMarkers, defaultsOf } from './schema.js';
import { checkKeywords, findIdCalls, findMentions, ThisOwners } from './this-binding.js';

export interface Definitions {
	definitions: Definition[];
	classes: PropsClass[];
	schemas: Schema[];
	owners: ThisOwners;
	/** The `$origin.create` and `$props.id()` calls that use an instance, and whether by an alias. */
	instanceCalls: Map<Node, { kind: 'create' | 'id'; aliased: boolean }>;
	/**
	 * The members, defaults and inits that use the instance: whether they need an alias for it, and
	 * whether they read it, which owning another instance or having an id does not.
	 */
	usingInstance: Map<Node, { aliased: boolean; reads: boolean }>;
}

export function analyseDefinitions(context: Context): Definitions {
	const schemas = macrosNamed(context, 'props').map((macro) => analyseSchema(macro, context));
	const byCall = new Map<Node, Schema>(schemas.map((schema) => [schema.call, schema]));
	const outlines = macrosNamed(context, 'origin').map((macro) => outlineOf(macro, byCall, context));
	if (context.macros.size) checkBindables(schemas, context);
	checkMarkers(schemas, context);
	const owners = new ThisOwners(outlines);
	const classes = context.macros.size ? findClasses(schemas, owners, context) : [];
	if (!outlines.length && !schemas.length && !classes.length) {
		return {
			definitions: [],
			classes,
			schemas,
			owners,
			instanceCalls: new Map(),
			usingInstance: new Map()
		};
	}

	checkKeywords(owners, schemas, context);
	const allMentions = findMentions(owners, context);
	const mentionsIn = groupBy(allMentions, ({ region }) => region.outline);
	const reuseOf = findReuse(outlines, owners, context);

	const definitions = outlines.map((outline): Definition => {
		const mentions = mentionsIn.get(outline) ?? [];
		return {
			mentions,
			reactiveFields: findReactiveFields(outline, mentions, context.scan),
			hasLifetime: !!outline.init || mentions.some(createsLater),
			reuse: reuseOf(outline),
			...outline,
			...findInstanceUses(outline, mentions, context),
			...findFieldOrder(outline, mentions)
		};
	});
	const needs = findInstanceNeeds(allMentions, classes, schemas, owners, context);
	return { definitions, classes, schemas, owners, ...needs };
}

const createsLater = ({ kind, deferred, region }: Mention): boolean =>
	kind === 'create' && (deferred || (region.kind !== 'field' && region.kind !== 'state'));

function findInstanceNeeds(
	mentions: Mention[],
	classes: PropsClass[],
	schemas: Schema[],
	owners: ThisOwners,
	context: Context
) {
	const instanceCalls: Definitions['instanceCalls'] = new Map();
	const usingInstance: Definitions['usingInstance'] = new Map();
	for (const { kind, node, region, rebound } of mentions) {
		if (kind !== 'this') instanceCalls.set(node, { kind, aliased: rebound });
		const { aliased = false, reads = false } = usingInstance.get(region.node) ?? {};
		usingInstance.set(region.node, {
			aliased: aliased || rebound,
			reads: reads || kind === 'this'
		});
	}

	// A schema that stands alone has no `this`, but its defaults too are computed for an instance.
	const defaults = new Set(defaultsOf(schemas));
	const ofClasses = new Set(classes.flatMap(({ ids }) => ids));
	for (const call of findIdCalls(context)) {
		const value =
			(!instanceCalls.has(call) || ofClasses.has(call)) && owners.defaultAt(call, defaults);
		if (!value) continue;
		instanceCalls.set(call, { kind: 'id', aliased: false });
		usingInstance.set(value, { aliased: false, reads: false });
	}
	for (const { ids, reading } of classes) {
		for (const call of ids) instanceCalls.set(call, { kind: 'id', aliased: false });
		for (const value of reading) usingInstance.set(value, { aliased: false, reads: true });
	}
	return { instanceCalls, usingInstance };
}
