// What the runs of one definition, class or schema share. See `Meta` in the runtime.
import { makerOf } from '../analyse/definitions/site.js';
import type { Call } from '../ast.js';
import type { Emitter } from './emitter.js';

/** A variable of the module, which outlives every run. */
export function lastingVariable(hint: string, emitter: Emitter): string {
	const name = emitter.fresh(hint);
	emitter.declare(`var ${name};`);
	return name;
}

export const newSite = (emitter: Emitter, name = lastingVariable('site', emitter)): string =>
	`(${name} ??= {})`;

/** Lets `$origin.inject` take the function around an origin without calling it. */
export function makerEntry(call: Call, emitter: Emitter): string[] {
	const maker = makerOf(call, emitter.analysis.scan);
	return maker ? [`maker: ${maker}`] : [];
}
