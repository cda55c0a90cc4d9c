// Analysis answers, in this order: what each name is (`names`), what is defined (`definitions`), what
// a component does (`component`), what is made (`creations`), and what other files can find here
// (`references`). What depends on other files comes later, in `plan`.
import { ancestors, isFunction, rootOf, userOf, type Call, type ClassNode } from '../ast.js';
import { MACRO_HINT } from '../detect.js';
import type { ParsedFile } from '../parse/index.js';
import { parseMarkup } from '../parse/markup.js';
import { findLegacyMode, mayBeLegacy } from './component/legacy-mode.js';
import { findLegacyReads, type LegacyState } from './component/legacy-state.js';
import {
	bindingsOf,
	findLiveDeclarations,
	type LiveDeclaration
} from './component/live-declarations.js';
import { analyseComponentProps, type ComponentProps } from './component/props-calls.js';
import { isReadOnce } from './component/reads.js';
import { analyseCreations, type Creation } from './creations/index.js';
import { analyseDefinitions, type Definitions } from './definitions/index.js';
import { constructorArguments, findMacros, usageOf, type Context } from './names/macros.js';
import { Scan } from './names/scan.js';
import { Refs } from './references/describe.js';
import { describeExports, type Exports } from './references/exports.js';
import type { Ref } from './references/model.js';

interface Found extends Context, Definitions {
	creations: Creation[];
	/** The `$origin.create` calls that a component runs itself, and not through a definition. */
	ownCreations: Call[];
	props: ComponentProps | undefined;
	liveDeclarations: LiveDeclaration[];
}

export interface Analysis extends Found {
	/** The instance script has a function that makes an instance, and may run after mounting. */
	createsInCallback: boolean;
	/** Set if it is a component that must not gain a rune. */
	legacy: LegacyState | undefined;
	exports: Exports;
	wanted: Wanted;
}

/** The origins whose shape must be looked up before emitting, by the start of the call that asks. */
export type Wanted = Map<number, Ref>;

export function analyse(file: ParsedFile): Analysis {
	const first = new Scan(file, MACRO_HINT.test(file.markup) ? parseMarkup(file) : undefined);
	const names = { scan: first, macros: findMacros(first) };

	const defined = analyseDefinitions(names);
	const props = analyseComponentProps(names);
	const liveDeclarations = findLiveDeclarations(names);
	const isModeOpen = !props && mayBeLegacy(defined, names);
	const context = isModeOpen ? withMarkup(names) : names;
	const { scan } = context;
	const legacy = isModeOpen ? findLegacyMode(defined, liveDeclarations, context) : undefined;
	const creations = analyseCreations(context, legacy && findLegacyReads(legacy, context));
	const ownCreations = creations
		.map(({ call }) => call)
		.filter(
			(call) => !defined.instanceCalls.has(call) && ancestors(call).at(-1) !== scan.module.node
		);
	const found = { creations, ownCreations, props, liveDeclarations, ...context, ...defined };

	const refs = new Refs(context, defined);
	return {
		createsInCallback: ownCreations.some((call) => isInCallback(call, scan)),
		legacy,
		exports: describeExports(refs),
		wanted: findWanted(found, refs),
		...found
	};
}

/** The same findings, with a scan that has read the markup. They name nodes, which both scans share. */
export const withMarkup = <Known extends Context>(known: Known): Known => ({
	...known,
	scan: known.scan.withMarkup()
});

function isInCallback(call: Call, scan: Scan): boolean {
	const path = ancestors(call);
	return path.at(-1) === scan.instance.node && path.some(isFunction);
}

/** Other files are not read for a class that has nothing to do with the macros. */
function mayExtendFactory(node: ClassNode, { scan, macros, classes }: Found): boolean {
	if (!node.superClass) return false;
	const isGivenToMacro = scan.declared
		.get(node.id!)
		?.references.some((id) => macros.has(userOf(id)!));
	const isImported = scan.bindingOf(rootOf(node.superClass))?.kind === 'import';
	return !isImported || isGivenToMacro || classes.some((each) => each.node === node);
}

/** Whether it matters where the origin keeps its props, or which of its members can go stale. */
function dependsOnMembers(declaration: LiveDeclaration, context: Context): boolean {
	const { source } = declaration;
	if (!source || source.member) return !!source && source.member !== 'props';
	return bindingsOf(declaration, context).some(({ references }) =>
		references.some((id) => isReadOnce(id, context))
	);
}

function findWanted(found: Found, refs: Refs): Wanted {
	const wanted: Wanted = new Map();
	// Following the parents is what finds an origin that extends itself.
	const classOf = new Map(found.classes.map(({ node, declared }) => [declared?.schema.call, node]));
	for (const { call, parents } of [...found.definitions, ...found.schemas]) {
		if (parents.length) wanted.set(call.start, refs.of(classOf.get(call) ?? call));
	}
	for (const node of found.macros.size ? found.scan.classes : []) {
		if (mayExtendFactory(node, found)) wanted.set(node.start, refs.of(node));
	}
	const want = (call: Call, instantiated: boolean) => {
		const macro = found.macros.get(call)!;
		const of = refs.of(call.arguments[0]!);
		const [first] = instantiated ? constructorArguments(macro) : [];
		const args = first && { start: first.start, usage: usageOf(macro.name) };
		wanted.set(call.start, instantiated ? { kind: 'instance', of, args } : of);
	};
	for (const declaration of found.liveDeclarations) {
		if (dependsOnMembers(declaration, found)) want(declaration.source!.call, false);
	}
	for (const { macro, call, tag } of found.props?.calls ?? []) {
		if (tag === undefined) want(call, macro === 'component');
	}
	for (const call of found.ownCreations) want(call, true);
	for (const { call } of found.creations) if (call.arguments.length > 2) want(call, true);
	return wanted;
}
