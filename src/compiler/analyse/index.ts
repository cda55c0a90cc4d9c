// Analysis answers, in this order: what each name is (`names`), what is defined (`definitions`), what
// a component does (`component`), what is made (`creations`), and what other files can find here
// (`references`). What depends on other files comes later, in `plan`.
import { ancestors, isFunction, type Call } from '../ast.js';
import { MACRO_HINT } from '../detect.js';
import type { ParsedFile } from '../parse/index.js';
import { isLegacy } from './component/legacy-mode.js';
import { findLiveDeclarations, type LiveDeclaration } from './component/live-declarations.js';
import { analyseComponentProps, type ComponentProps } from './component/props-calls.js';
import { analyseCreations, type Creation } from './creations/index.js';
import { analyseDefinitions, type Definitions } from './definitions/index.js';
import { findMacros, type Context } from './names/macros.js';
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
	/** It is a component that must not gain a rune. */
	legacy: boolean;
	exports: Exports;
	wanted: Wanted;
}

/** The origins whose shape must be looked up before emitting, by the start of the call that asks. */
export type Wanted = Map<number, Ref>;

export function analyse(file: ParsedFile): Analysis {
	const scan = new Scan(file);
	if (MACRO_HINT.test(scan.unreadMarkup)) scan.readMarkup();
	const context = { scan, macros: findMacros(scan) };

	const defined = analyseDefinitions(context);
	const props = analyseComponentProps(context);
	const liveDeclarations = findLiveDeclarations(context);
	const legacy = !props && context.macros.size > 0 && isLegacy(defined, liveDeclarations, context);
	const creations = analyseCreations(context, legacy);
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

function isInCallback(call: Call, scan: Scan): boolean {
	const path = ancestors(call);
	return path.at(-1) === scan.instance.node && path.some(isFunction);
}

function findWanted(found: Found, refs: Refs): Wanted {
	const wanted: Wanted = new Map();
	// Following the parents is what finds an origin that extends itself.
	for (const { call, parents } of [...found.definitions, ...found.schemas]) {
		if (parents.length) wanted.set(call.start, refs.of(call));
	}
	const want = (call: Call, instantiated: boolean) => {
		const of = refs.of(call.arguments[0]!);
		wanted.set(call.start, instantiated ? { kind: 'instance', of } : of);
	};
	for (const { source } of found.liveDeclarations) {
		if (source?.member && source.member !== 'props') want(source.call, false);
	}
	for (const { macro, call, tag } of found.props?.calls ?? []) {
		if (tag === undefined) want(call, macro === 'component');
	}
	for (const call of found.ownCreations) want(call, true);
	return wanted;
}
