import { ancestors, isFunction, type Call, type Node } from '../ast.js';
import { MACRO_HINT } from '../detect.js';
import type { ParsedFile } from '../parse/index.js';
import { parseMarkup } from '../parse/markup.js';
import { analyseComponentProps, type ComponentProps } from './component.js';
import { analyseCreation, checkBinds } from './create.js';
import { analyseDefinition } from './definition.js';
import { findDestructurings, type Destructuring } from './destructuring.js';
import { analyseEvaluation } from './evaluation.js';
import { describeExports, type Exports } from './exports.js';
import { holderOf } from './holder.js';
import { analyseInstanceUses } from './instance-uses.js';
import { findMacros, type MacroName } from './macros.js';
import type { Context, Creation, Definition, Schema } from './model.js';
import { Refs, type Ref } from './refs.js';
import { checkKeywords, Regions } from './regions.js';
import { Scan } from './scan.js';
import { analyseSchema, checkBindables } from './schema.js';

export interface Analysis extends Context {
	definitions: Definition[];
	schemas: Schema[];
	regions: Regions;
	creations: Creation[];
	props: ComponentProps | undefined;
	destructurings: Destructuring[];
	/** The instance script has a function that makes an instance, and may run after mounting. */
	createsInCallback: boolean;
	exports: Exports;
	wanted: Wanted;
}

/** The origins whose shape must be looked up before emitting, by the start of the call that asks. */
export type Wanted = Map<number, Ref>;

export function analyse(file: ParsedFile): Analysis {
	const scan = new Scan(file);
	let triedMarkup = false;
	const readMarkup = () => {
		const fragment = !triedMarkup && scan.unreadMarkup.trim() && parseMarkup(file);
		triedMarkup = true;
		if (fragment) scan.addMarkup(fragment);
	};

	if (MACRO_HINT.test(scan.unreadMarkup)) readMarkup();
	const context = { scan, macros: findMacros(scan) };
	const named = (name: MacroName) => [...context.macros.values()].filter((m) => m.name === name);
	const byCall = <T extends { call: Call }>(items: T[]) =>
		new Map<Node, T>(items.map((item) => [item.call, item]));

	const schemas = named('props').map((macro) => analyseSchema(macro, context));
	const schemaOf = byCall(schemas);
	const definitions = named('origin').map((macro) => analyseDefinition(macro, schemaOf, context));
	const regions = new Regions(definitions);
	const creations = named('create').map(({ call }) => analyseCreation(call, regions, context));
	const props = analyseComponentProps(context);
	if (context.macros.size) {
		checkBinds(creations, context);
		checkBindables(schemas, context);
	}
	if (definitions.length || schemas.length) {
		checkKeywords(regions, schemas, context);
		analyseInstanceUses(regions, context);
		analyseEvaluation(definitions, regions, context);
	}

	const destructurings = findDestructurings(context);
	const holders = props?.calls.map(
		({ macro, call }) => macro === 'component' && holderOf(call, context)
	);
	// Markup may assign a destructured name, and it is where most props are read.
	if (destructurings.length || holders?.some((holder) => holder && scan.mayHide(holder)))
		readMarkup();

	const refs = new Refs(context, byCall(definitions), schemaOf);
	const found = { definitions, schemas, props, destructurings };
	return {
		...context,
		...found,
		regions,
		creations,
		createsInCallback: creations.some((creation) => isInCallback(creation, scan)),
		exports: describeExports(refs),
		wanted: findWanted(found, refs)
	};
}

function isInCallback({ call, owner }: Creation, scan: Scan): boolean {
	const path = ancestors(call);
	return !owner && path.at(-1) === scan.instance.node && path.some(isFunction);
}

function findWanted(
	found: Pick<Analysis, 'definitions' | 'schemas' | 'props' | 'destructurings'>,
	refs: Refs
): Wanted {
	const wanted: Wanted = new Map();
	// Following the parents is what finds an origin that extends itself.
	for (const { call, parents } of [...found.definitions, ...found.schemas]) {
		if (parents.length) wanted.set(call.start, refs.of(call));
	}
	const wantArgument = (call: Call) => wanted.set(call.start, refs.of(call.arguments[0]!));
	for (const { call, tag } of found.props?.calls ?? []) if (tag === undefined) wantArgument(call);
	for (const { source } of found.destructurings) {
		if (source.member && source.member !== 'props') wantArgument(source.call);
	}
	return wanted;
}
