// Follows a reference through variables, imports, members and calls, to what it names.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import type { FunctionRef, OriginRef, Ref, SchemaRef } from '../compiler/index.js';
import { LIMITS } from '../compiler/limits.js';

/** A reference, with the file that it is in and the arguments of the functions around it. */
export interface Located<R extends Ref = Ref> {
	ref: R;
	file: SourceFile;
	frame?: Frame;
}

interface Frame {
	of: FunctionRef;
	args: Located[];
	outer: Frame | undefined;
}

export interface ImportRequest {
	importer: SourceFile;
	source: string;
	start: number;
	name: string;
}

/** It yields each import that it needs, so that one algorithm serves with and without waiting. */
export type Lookup<T> = Generator<ImportRequest, T, Located | undefined>;

export type Either = Extract<Ref, { kind: 'either' }>;
export type Part = Located<OriginRef | SchemaRef | Either>;

const PARTS = new Set<unknown>(['origin', 'schema', 'either']);
const MAX_STEPS = 200_000;

export class Tracer {
	/** The last import that it followed. */
	lastImport: ImportRequest | undefined;
	#steps = 0;
	#imported = new Map<string, Located | undefined>();

	/** `at` is where to report a lookup that does not end. */
	constructor(
		readonly file: SourceFile,
		readonly at: number
	) {}

	/** The origin, schema or conditional that a reference names. A compiled parent is in one more function. */
	*part(start: Located, depth: number): Lookup<Part | undefined> {
		let value = yield* this.value(start, depth);
		for (let calls = 0; calls < 2 && value?.ref.kind === 'function'; calls++) {
			value = yield* this.value(resultOf(value, [])!, depth + 1);
		}
		if (value?.ref.kind === 'unsupported') {
			fail(value.file, value.ref.start, errors.unsupported_format());
		}
		return PARTS.has(value?.ref.kind) ? (value as Part) : undefined;
	}

	/** Reduces a reference to an origin, a schema, a function, an object or a namespace. */
	*value(start: Located, depth: number): Lookup<Located | undefined> {
		let value = yield* this.#withStatics(start, depth);
		while (value?.ref.kind === 'assigned') {
			value = yield* this.#withStatics({ ...value, ref: value.ref.target }, ++depth);
		}
		return value;
	}

	*#import(request: ImportRequest): Lookup<Located | undefined> {
		const key = [request.importer.filename, request.source, request.name].join('\0');
		this.lastImport = request;
		if (!this.#imported.has(key)) this.#imported.set(key, yield request);
		return this.#imported.get(key);
	}

	*#member(object: Located, name: string, depth: number): Lookup<Located | undefined> {
		const value = yield* this.#withStatics(object, depth);
		if (value?.ref.kind === 'import') return { ...value, ref: { ...value.ref, name } };
		if (value?.ref.kind === 'object' || value?.ref.kind === 'origin') {
			const ref = (value.ref.kind === 'object' ? value.ref.members : value.ref.statics)?.get(name);
			return ref && { ...value, ref };
		}
		if (value?.ref.kind !== 'assigned') return;
		for (const ref of [value.ref.target, ...value.ref.statics].reverse()) {
			const found = yield* this.#member({ ...value, ref }, name, depth + 1);
			if (found) return found;
		}
	}

	/** The same as `value`, but it stops at an `Object.assign`. */
	*#withStatics(start: Located, depth: number): Lookup<Located | undefined> {
		for (let current: Located | undefined = start; current; depth++) {
			if (depth > LIMITS.depth || ++this.#steps > MAX_STEPS) {
				fail(this.file, this.at, errors.lookup_too_deep());
			}
			const { ref, file, frame }: Located = current;
			const here = (inner: Ref): Located => ({ ref: inner, file, frame });
			switch (ref.kind) {
				case 'unknown':
					return;
				case 'variable':
					current = { ref: ref.value, file, frame: ref.topLevel ? undefined : frame };
					break;
				case 'parameter':
					current = frameOf(ref.of, frame)?.args[ref.index];
					break;
				case 'import':
					if (ref.name === undefined) return current;
					current = yield* this.#import({
						importer: file,
						source: ref.source,
						start: ref.start,
						name: ref.name
					});
					break;
				case 'member':
					current = yield* this.#member(here(ref.object), ref.name, depth + 1);
					break;
				case 'call': {
					const callee = yield* this.value(here(ref.callee), depth + 1);
					current = callee && resultOf(callee, ref.args.map(here));
					break;
				}
				default:
					return current;
			}
		}
	}
}

function resultOf({ ref, file, frame: outer }: Located, args: Located[]): Located | undefined {
	if (ref.kind === 'function') return { ref: ref.returns, file, frame: { of: ref, args, outer } };
}

const frameOf = (fn: FunctionRef, frame: Frame | undefined): Frame | undefined =>
	frame && (frame.of === fn ? frame : frameOf(fn, frame.outer));

export const hasArguments = (frame: Frame | undefined): boolean =>
	!!frame && (frame.args.length > 0 || hasArguments(frame.outer));
