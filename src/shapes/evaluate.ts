// Follows a reference to the origin that it names, and gathers that origin's props.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import { ANY_PROP } from '../compiler/format.js';
import type { FunctionRef, OriginRef, Ref, SchemaRef, Shape } from '../compiler/index.js';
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

type Part = Located<OriginRef | SchemaRef>;

const MAX_STEPS = 200_000;

/** `at` is where to report a lookup that does not end. */
export function shapeOf(ref: Ref, file: SourceFile, at: number): Lookup<Shape> {
	return new Evaluator(file, at).shape({ ref, file });
}

class Evaluator {
	#steps = 0;
	#props = new Map<string, { bindable: boolean; isBoolean: boolean }>();
	#keys = new Set<string>();
	#writes = new Set<string>();
	#imported = new Map<string, Located | undefined>();
	#complete = true;
	#leaks = false;
	/** Whether each part has been merged yet. One that is still false is on the path to here. */
	#merged = new Map<Ref, boolean>();

	constructor(
		readonly file: SourceFile,
		readonly at: number
	) {}

	*shape({ ref, file }: Located): Lookup<Shape> {
		const start = { ref: ref.kind === 'instance' ? ref.of : ref, file };
		yield* this.#merge(start, 0);
		const entries = [...this.#props];
		const keys = [...this.#keys];
		const writesAll = [ANY_PROP, ...keys.map((key) => `.${key}`)].some((each) =>
			this.#writes.has(each)
		);
		return {
			props: entries.map(([name, { bindable }]) => ({ name, bindable })),
			written: entries.flatMap(([name]) => (this.#writes.has(name) ? name : [])),
			mayWriteAny: writesAll,
			booleans: entries.flatMap(([name, { isBoolean }]) => (isBoolean ? name : [])),
			keys,
			complete: this.#complete,
			leaks: this.#leaks || !this.#complete,
			needsId: ref.kind === 'instance' && (yield* this.#needsId(start))
		};
	}

	/** Ancestors first and each once, as the runtime does. */
	*#merge(start: Located, depth: number): Lookup<void> {
		const part = yield* this.#part(start, depth);
		if (!part) {
			this.#complete = false;
			return;
		}

		const { ref, file, frame } = part;
		// With arguments, one definition gives a different origin on each call.
		if (!hasArguments(frame)) {
			const merged = this.#merged.get(ref);
			if (merged) return;
			if (merged === false) fail(file, ref.start, errors.circular_inheritance());
			this.#merged.set(ref, false);
		}
		for (const parent of ref.parents) yield* this.#merge({ ref: parent, file, frame }, depth + 1);
		if (ref.kind === 'schema') {
			for (const { name, bindable } of ref.props) {
				this.#props.set(name, { bindable, isBoolean: !!ref.booleans?.includes(name) });
			}
			this.#complete &&= ref.complete;
		} else {
			this.#leaks ||= ref.leaks;
			for (const name of ref.writes ?? []) this.#writes.add(name);
			if (ref.schema) {
				this.#keys.add(ref.key ?? 'props');
				yield* this.#merge({ ref: ref.schema, file, frame }, depth + 1);
			}
		}
		if (!hasArguments(frame)) this.#merged.set(ref, true);
	}

	/** Looks through all that an instance is built from. What cannot be traced may need one. */
	*#needsId(start: Located): Lookup<boolean> {
		const queue = [start];
		const seen = new Set<Ref>();
		for (const next of queue) {
			const part = yield* this.#part(next, 0);
			if (!part || part.ref.usesId) return true;
			const { ref, file, frame } = part;
			const schema = (ref.kind === 'origin' && ref.schema) || [];
			// One function may be given different parents, but what it makes may lead back to it.
			const made = seen.has(ref) ? [] : (ref.makes ?? []);
			const inherited = seen.has(ref) && !hasArguments(frame) ? [] : [ref.parents, schema].flat();
			seen.add(ref);
			queue.push(...[...inherited, ...made].map((each) => ({ ref: each, file, frame })));
		}
		return false;
	}

	/** The origin or schema that a reference names. A compiled parent is in one more function. */
	*#part(start: Located, depth: number): Lookup<Part | undefined> {
		let value = yield* this.#value(start, depth);
		for (let calls = 0; calls < 2 && value?.ref.kind === 'function'; calls++) {
			value = yield* this.#value(resultOf(value, [])!, depth + 1);
		}
		if (value?.ref.kind === 'unsupported') {
			fail(value.file, value.ref.start, errors.unsupported_format());
		}
		return value?.ref.kind === 'origin' || value?.ref.kind === 'schema'
			? (value as Part)
			: undefined;
	}

	/** Reduces a reference to an origin, a schema, a function, an object or a namespace. */
	*#value(start: Located, depth: number): Lookup<Located | undefined> {
		let value = yield* this.#withStatics(start, depth);
		while (value?.ref.kind === 'assigned') {
			value = yield* this.#withStatics({ ...value, ref: value.ref.target }, ++depth);
		}
		return value;
	}

	*#import(request: ImportRequest): Lookup<Located | undefined> {
		const key = [request.importer.filename, request.source, request.name].join('\0');
		if (!this.#imported.has(key)) this.#imported.set(key, yield request);
		return this.#imported.get(key);
	}

	*#member(object: Located, name: string, depth: number): Lookup<Located | undefined> {
		const value = yield* this.#withStatics(object, depth);
		if (value?.ref.kind === 'import') return { ...value, ref: { ...value.ref, name } };
		if (value?.ref.kind === 'object') {
			const ref = value.ref.members.get(name);
			return ref && { ...value, ref };
		}
		if (value?.ref.kind !== 'assigned') return;
		for (const ref of [value.ref.target, ...value.ref.statics].reverse()) {
			const found = yield* this.#member({ ...value, ref }, name, depth + 1);
			if (found) return found;
		}
	}

	/** The same as `#value`, but it stops at an `Object.assign`. */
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
					const callee = yield* this.#value(here(ref.callee), depth + 1);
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

const hasArguments = (frame: Frame | undefined): boolean =>
	!!frame && (frame.args.length > 0 || hasArguments(frame.outer));
