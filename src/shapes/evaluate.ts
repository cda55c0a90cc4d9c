// Gathers the props of the origin that a reference names.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import { ANY_PROP } from '../compiler/format.js';
import type { OriginRef, Ref, Shape } from '../compiler/index.js';
import {
	hasArguments,
	Tracer,
	type Either,
	type Located,
	type Lookup,
	type Part
} from './trace.js';

export type { ImportRequest, Located, Lookup } from './trace.js';

type Props = Map<string, { bindable: boolean; isBoolean: boolean }>;

/** What asks for a part to be merged: the origin or schema that lists it, and the origin that this is in. */
interface Child {
	part: Located<Exclude<Part['ref'], Either>>;
	spelling: OriginRef['spelling'];
}

/** A package's name, or a built-in module's. An alias mostly starts with a sign. */
const PACKAGE = /^(?:[a-z]|@[\w-]+\/)/;

/** `at` is where to report a lookup that does not end. */
export function shapeOf(ref: Ref, file: SourceFile, at: number): Lookup<Shape> {
	return new Evaluator(new Tracer(file, at)).shape({ ref, file });
}

class Evaluator {
	#props: Props = new Map();
	#varying = new Set<string>();
	#keys = new Set<string>();
	#writes = new Set<string>();
	/** Of the origin that was asked for, or of each branch. */
	#spellings = new Set<OriginRef['spelling']>();
	#complete = true;
	#leaks = false;
	/** Whether each part has been merged yet. One that is still false is on the path to here. */
	#merged = new Map<Ref, boolean>();

	constructor(readonly tracer: Tracer) {}

	*shape({ ref, file }: Located): Lookup<Shape> {
		const start = { ref: ref.kind === 'instance' ? ref.of : ref, file };
		yield* this.#merge(start, 0);
		const isOnly = (spelling: OriginRef['spelling']) =>
			this.#spellings.size === 1 && this.#spellings.has(spelling);
		if (ref.kind === 'instance' && ref.args && isOnly('literal')) {
			fail(file, ref.args.start, errors.invalid_arguments(ref.args.usage));
		}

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
			isClass: isOnly('class'),
			varying: [...this.#varying],
			complete: this.#complete,
			leaks: this.#leaks || !this.#complete,
			needsId: ref.kind === 'instance' && (yield* this.#needsId(start))
		};
	}

	/** Ancestors first and each once, as the runtime does. */
	*#merge(start: Located, depth: number, child?: Child): Lookup<void> {
		const found = yield* this.tracer.part(start, depth);
		if (!child && found?.ref.kind !== 'either') this.#spellings.add(spellingOf(found));
		if (!found) {
			this.#complete &&= yield* this.#isPlainBase(start, depth, child);
			return;
		}
		if (found.ref.kind === 'either') {
			return yield* this.#mergeEither(found as Located<Either>, depth, child);
		}

		const part = found as Child['part'];
		const { ref, file, frame } = part;
		if (child) checkParent(spellingOf(part), child);
		// With arguments, one definition gives a different origin on each call.
		if (!hasArguments(frame)) {
			const merged = this.#merged.get(ref);
			if (merged) return;
			if (merged === false) fail(file, ref.start, errors.circular_inheritance());
			this.#merged.set(ref, false);
		}

		const self = { part, spelling: ref.kind === 'origin' ? ref.spelling : child?.spelling };
		for (const each of builtFrom(ref)) {
			yield* this.#merge({ ref: each, file, frame }, depth + 1, self);
		}
		if (ref.kind === 'schema') {
			for (const { name, bindable } of ref.props) {
				this.#props.set(name, { bindable, isBoolean: !!ref.booleans?.includes(name) });
			}
			this.#complete &&= ref.complete;
		} else {
			this.#leaks ||= ref.leaks;
			for (const name of ref.writes ?? []) this.#writes.add(name);
			if (ref.schema) this.#keys.add(ref.key ?? 'props');
		}
		if (!hasArguments(frame)) this.#merged.set(ref, true);
	}

	/** Each branch is merged onto what came before, and the result has the props of all. */
	*#mergeEither(either: Located<Either>, depth: number, child?: Child): Lookup<void> {
		// It leads back to itself, through a function that calls itself.
		if (this.#merged.has(either.ref)) {
			this.#complete = false;
			if (!child) this.#spellings.add(undefined);
			return;
		}
		const [props, merged] = [this.#props, this.#merged];
		const branches: Props[] = [];
		for (const ref of either.ref.options) {
			this.#props = new Map(props);
			this.#merged = new Map(merged).set(either.ref, false);
			yield* this.#merge({ ...either, ref }, depth + 1, child);
			branches.push(this.#props);
		}

		this.#merged = merged;
		this.#props = new Map();
		for (const name of new Set(branches.flatMap((branch) => [...branch.keys()]))) {
			const entries = branches.map((branch) => branch.get(name));
			const bindable = entries.some((entry) => entry?.bindable);
			this.#props.set(name, { bindable, isBoolean: entries.some((entry) => entry?.isBoolean) });
			if (entries.some((entry) => entry?.bindable !== bindable)) this.#varying.add(name);
		}
	}

	/**
	 * Whether what a class extends has no props, though it is no class that can be read: a plain
	 * function, or something of a package's, such as a CommonJS export.
	 */
	*#isPlainBase(base: Located, depth: number, child?: Child): Lookup<boolean> {
		const { ref } = child?.part ?? {};
		if (ref?.kind !== 'origin' || ref.spelling !== 'class' || ref.parents[0] !== base.ref) {
			return false;
		}
		this.tracer.lastImport = undefined;
		const value = yield* this.tracer.value(base, depth);
		if (value) return value.ref.kind === 'function';
		const { source = '', importer } = (this.tracer as Tracer).lastImport ?? {};
		return PACKAGE.test(source) || /[\\/]node_modules[\\/]/.test(importer?.filename ?? '');
	}

	/** Looks through all that an instance is built from. What cannot be traced may need one. */
	*#needsId(start: Located): Lookup<boolean> {
		const queue = [start];
		const seen = new Set<Ref>();
		for (const next of queue) {
			const part = yield* this.tracer.part(next, 0);
			if (!part) return true;
			const { ref, file, frame } = part;
			if (ref.kind === 'either' ? seen.has(ref) && hasArguments(frame) : ref.usesId) return true;
			// One function may be given different parents, but what it makes may lead back to it.
			const made = seen.has(ref) || ref.kind === 'either' ? [] : (ref.makes ?? []);
			const inherited = seen.has(ref) && !hasArguments(frame) ? [] : builtFrom(ref);
			seen.add(ref);
			queue.push(...[...inherited, ...made].map((each) => ({ ref: each, file, frame })));
		}
		return false;
	}
}

function builtFrom(ref: Part['ref']): Ref[] {
	if (ref.kind === 'either') return ref.options;
	return ref.kind === 'origin' && ref.schema ? [...ref.parents, ref.schema] : ref.parents;
}

const spellingOf = (part: Part | undefined): OriginRef['spelling'] =>
	part?.ref.kind === 'origin' ? part.ref.spelling : undefined;

function checkParent(parent: OriginRef['spelling'], { part, spelling }: Child): void {
	const isInClass = spelling === 'class';
	if (parent === 'class' && !isInClass) fail(part.file, part.ref.start, errors.class_as_parent());
	if (parent === 'literal' && isInClass) {
		fail(part.file, part.ref.start, errors.class_extends_factory());
	}
}
