import type { SourceFile } from '../compiler/diagnostic.js';
import type { FunctionRef, Ref } from '../compiler/index.js';

export interface TracedFile extends SourceFile {
	/** It is of a real package that shows no sign of origins. */
	isForeign?: boolean;
}

/** A reference, with the file that it is in and the arguments of the functions around it. */
export interface Located<R = Ref> {
	ref: R;
	file: TracedFile;
	frame?: Frame;
}

/** One call of a function. */
export interface Frame {
	of: FunctionRef;
	args: Located[];
	/** The call of the function that this one is written in. */
	outer: Frame | undefined;
	/** The call from which this one is made. */
	caller: Frame | undefined;
}

export interface ImportRequest {
	importer: TracedFile;
	source: string;
	start: number;
	name: string;
}

/** It yields each import that it needs, so that one algorithm serves with and without waiting. */
export type Lookup<T> = Generator<ImportRequest, T, Located | undefined>;

/** Another reference from the same place. */
export const beside = <R>({ file, frame }: Located<unknown>, ref: R): Located<R> => ({
	ref,
	file,
	frame
});

export const frameOf = (fn: FunctionRef, frame: Frame | undefined): Frame | undefined =>
	frame && (frame.of === fn ? frame : frameOf(fn, frame.outer));

/** The arguments of all the functions around a place. */
export const argumentsIn = (frame: Frame | undefined): Located[] =>
	frame ? [...frame.args, ...argumentsIn(frame.outer)] : [];

/** Whether the function has called itself to get here. Only the run can tell how often it will. */
export function isRecursive(frame: Frame | undefined): boolean {
	for (let each = frame?.caller; each; each = each.caller) if (each.of === frame!.of) return true;
	return false;
}

/** A value for each reference in each call. Calls with no arguments count as one, as at run time. */
export class ByPlace<Value> {
	#values = new Map<unknown, Map<Frame | undefined, Value>>();

	get({ ref, frame }: Located<unknown>): Value | undefined {
		return this.#values.get(ref)?.get(distinct(frame));
	}

	set({ ref, frame }: Located<unknown>, value: Value): Value {
		if (!this.#values.has(ref)) this.#values.set(ref, new Map());
		this.#values.get(ref)!.set(distinct(frame), value);
		return value;
	}
}

const distinct = (frame: Frame | undefined): Frame | undefined =>
	frame && !frame.args.length ? distinct(frame.outer) : frame;
