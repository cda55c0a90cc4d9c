// Follows a reference to the origin that it names, and gathers that origin's props.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import type { FunctionRef, Ref, Shape } from '../compiler/index.js';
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

type Part = Located<Extract<Ref, { kind: 'origin' | 'schema' }>>;

const MAX_STEPS = 200_000;

/** `at` is where to report a lookup that does not end. */
export function shapeOf(ref: Ref, file: SourceFile, at: number): Lookup<Shape> {
	return new Evaluator(file, at).shape({ ref, file });
}

class Evaluator {
	#steps = 0;
	#props = new Map<string, boolean>();
	#keys = new Set<string>();
	#complete = true;
	#leaks = false;
	/** Whether each part has been merged yet. One that is still false is on the path to here. */
	#merged = new Map<Ref, boolean>();

	constructor(
		readonly file: SourceFile,
		readonly at: number
	) {}

	*shape(start: Located): Lookup<Shape> {
		yield* this.#merge(start, 0);
		const props = [...this.#props].map(([name, bindable]) => ({ name, bindable }));
		const complete = this.#complete;
		return { props, keys: [...this.#keys], complete, leaks: this.#leaks || !complete };
	}

	/** Ancestors first and each once, as the runtime does. */
	*#merge(start: Located, depth: number): Lookup<void> {
		let value = yield* this.#value(start, depth);
		if (value?.ref.kind === 'function') value = yield* this.#call(value, [], depth);
		if (value?.ref.kind === 'unsupported') {
			fail(value.file, value.ref.start, errors.unsupported_format());
		}
		if (value?.ref.kind !== 'origin' && value?.ref.kind !== 'schema') {
			this.#complete = false;
			return;
		}

		const { ref, file, frame } = value as Part;
		// With arguments, one definition gives a different origin on each call.
		if (!hasArguments(frame)) {
			const merged = this.#merged.get(ref);
			if (merged) return;
			if (merged === false) fail(file, ref.start, errors.circular_inheritance());
			this.#merged.set(ref, false);
		}
		this.#leaks ||= ref.kind === 'origin' && ref.leaks;
		for (const parent of ref.parents) yield* this.#merge({ ref: parent, file, frame }, depth + 1);
		if (ref.kind === 'schema') {
			for (const { name, bindable } of ref.props) this.#props.set(name, bindable);
			this.#complete &&= ref.complete;
		} else if (ref.schema) {
			this.#keys.add(ref.key ?? 'props');
			yield* this.#merge({ ref: ref.schema, file, frame }, depth + 1);
		}
		if (!hasArguments(frame)) this.#merged.set(ref, true);
	}

	/** Reduces a reference to an origin, a schema, a function, an object or a namespace. */
	*#value(start: Located, depth: number): Lookup<Located | undefined> {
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
					current = yield { importer: file, source: ref.source, start: ref.start, name: ref.name };
					break;
				case 'member':
					current = memberOf(yield* this.#value(here(ref.object), depth + 1), ref.name);
					break;
				case 'call': {
					const callee = yield* this.#value(here(ref.callee), depth + 1);
					return callee && (yield* this.#call(callee, ref.args.map(here), depth));
				}
				default:
					return current;
			}
		}
	}

	*#call(callee: Located, args: Located[], depth: number): Lookup<Located | undefined> {
		const { ref, file, frame: outer } = callee;
		if (ref.kind !== 'function') return;
		return yield* this.#value(
			{ ref: ref.returns, file, frame: { of: ref, args, outer } },
			depth + 1
		);
	}
}

function memberOf(object: Located | undefined, name: string): Located | undefined {
	if (object?.ref.kind === 'import') return { ...object, ref: { ...object.ref, name } };
	const ref = object?.ref.kind === 'object' && object.ref.members.get(name);
	return ref ? { ...object, ref } : undefined;
}

const frameOf = (fn: FunctionRef, frame: Frame | undefined): Frame | undefined =>
	frame && (frame.of === fn ? frame : frameOf(fn, frame.outer));

const hasArguments = (frame: Frame | undefined): boolean =>
	!!frame && (frame.args.length > 0 || hasArguments(frame.outer));
