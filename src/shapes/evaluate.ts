// Gathers the props of the origin that a reference names.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import { ANY_PROP } from '../compiler/format.js';
import type { Members, OriginRef, Ref, SchemaRef, Shape } from '../compiler/index.js';
import { beside, isRecursive, type Located, type Lookup } from './located.js';
import { ofAnyBranch, withSchema, type Prop, type Props } from './props.js';
import { Tracer, type Part } from './trace.js';

export type { ImportRequest, Located, Lookup } from './located.js';

type Spelling = OriginRef['spelling'];

/** What asks for a part to be merged: the origin or schema that lists it, and the origin that this is in. */
interface Child {
	part: Located<OriginRef | SchemaRef>;
	spelling: Spelling;
}

/** The result of merging some parts. It never changes, so the branches of a conditional can share it. */
interface Merged {
	props: Props;
	parts: ReadonlySet<Part>;
	/** What came of merging one more part onto it. */
	next: Map<Part, Merged>;
}

/** Conditionals and calls can multiply the ways through an origin. Past this many, the rest is unknown. */
const MAX_PARTS = 2_000;

/** `at` is where to report a lookup that does not end. */
export function shapeOf(ref: Ref, file: SourceFile, at: number): Lookup<Shape> {
	return new Evaluator(new Tracer(file, at)).shape({ ref, file });
}

class Evaluator {
	#keys = new Set<string>();
	#writes = new Set<string>();
	/** A member is fixed only if all that define it agree. */
	#members: Members = new Map();
	#otherField: string | undefined;
	#complete = true;
	#leaks = false;
	/** The parts that are being merged, from the origin that was asked for up to here. */
	#path = new Set<Part>();
	#count = 0;

	constructor(readonly tracer: Tracer) {}

	*shape({ ref, file }: Located): Lookup<Shape> {
		const start = { ref: ref.kind === 'instance' ? ref.of : ref, file };
		const nothing = { props: new Map(), parts: new Set<Part>(), next: new Map() };
		const { props } = yield* this.#merge(start, nothing, 0);
		const spelling = yield* this.#spelling(start);
		if (ref.kind === 'instance' && ref.args && spelling === 'literal') {
			fail(file, ref.args.start, errors.invalid_arguments(ref.args.usage));
		}

		const entries = [...props];
		const namesOf = (test: (prop: Prop, name: string) => boolean) =>
			entries.flatMap(([name, prop]) => (test(prop, name) ? name : []));
		const keys = [...this.#keys];
		const isClass = spelling === 'class';
		return {
			props: entries.map(([name, { bindable }]) => ({ name, bindable })),
			// What a parent class can write, its subclasses can.
			written: namesOf(
				({ bindable, wasBindable }, name) =>
					this.#writes.has(name) || (spelling !== 'literal' && wasBindable && !bindable)
			),
			mayWriteAny: [ANY_PROP, ...keys.map((key) => `.${key}`)].some((each) =>
				this.#writes.has(each)
			),
			booleans: namesOf(({ isBoolean }) => isBoolean),
			hiddenRequired: namesOf(({ isHiddenRequired }) => isHiddenRequired),
			keys,
			fixed: [...this.#members].flatMap(([name, isFixed]) => (isFixed && name) || []),
			otherField: this.#otherField,
			isClass,
			varying: namesOf(({ varies }) => varies),
			complete: this.#complete,
			leaks: this.#leaks || !this.#complete,
			needsId: ref.kind === 'instance' && (yield* this.#needsId(start))
		};
	}

	/** Ancestors first and each once, as the runtime does. */
	*#merge(start: Located, onto: Merged, depth: number, child?: Child): Lookup<Merged> {
		const part = yield* this.tracer.part(start, depth);
		if (!part) {
			this.#complete &&= yield* this.#hasNoProps(start, depth, child);
			return onto;
		}
		const { ref, file, frame } = part;
		if (child) checkParent(spellingOf(part), child);
		const known = onto.parts.has(part) ? onto : onto.next.get(part);
		if (known) return known;

		const isAgain = this.#path.has(part);
		if (isAgain && ref.kind !== 'either') fail(file, ref.start, errors.circular_inheritance());
		if (isAgain || (ref.kind === 'either' && isRecursive(frame)) || ++this.#count > MAX_PARTS) {
			this.#complete = false;
			return onto;
		}

		this.#path.add(part);
		const { props, parts } =
			ref.kind === 'either'
				? yield* this.#mergeBranches(part, onto, depth + 1, child)
				: yield* this.#mergeOwn(beside(part, ref), onto, depth + 1, child);
		this.#path.delete(part);
		const merged = { props, parts: new Set(parts).add(part), next: new Map() };
		onto.next.set(part, merged);
		return merged;
	}

	*#mergeOwn(part: Child['part'], onto: Merged, depth: number, child?: Child) {
		const { ref } = part;
		const self = { part, spelling: ref.kind === 'origin' ? ref.spelling : child?.spelling };
		for (const each of builtFrom(part)) onto = yield* this.#merge(each, onto, depth, self);
		if (ref.kind === 'schema') {
			this.#complete &&= ref.complete;
			return { props: withSchema(onto.props, ref), parts: onto.parts };
		}
		this.#leaks ||= ref.leaks;
		this.#otherField ??= ref.otherField;
		for (const name of ref.writes ?? []) this.#writes.add(name);
		for (const [name, isFixed] of ref.members ?? []) {
			if (this.#members.get(name) !== false) this.#members.set(name, isFixed);
		}
		if (ref.schema) this.#keys.add(ref.key ?? 'props');
		return onto;
	}

	/** Each branch is merged onto what came before, and the result has the props of all. */
	*#mergeBranches(either: Part, onto: Merged, depth: number, child?: Child) {
		const branches: Merged[] = [];
		for (const each of builtFrom(either))
			branches.push(yield* this.#merge(each, onto, depth, child));
		const inAll = [...branches[0]!.parts].filter((part) =>
			branches.every(({ parts }) => parts.has(part))
		);
		return { props: ofAnyBranch(branches.map(({ props }) => props)), parts: new Set(inAll) };
	}

	/** For what is no origin that can be read. Only a class can have a parent without props. */
	*#hasNoProps(start: Located, depth: number, child?: Child): Lookup<boolean> {
		if (child && child.spelling !== 'class') return false;
		const kind = (yield* this.tracer.value(start, depth))?.ref.kind;
		if (kind === 'built-in' || !child) return kind === 'built-in';
		// A function in a list of parents is called. One that a class extends is a constructor.
		const isConstructor = kind === 'function' && !(yield* this.#isLostResult(start, depth, child));
		return isConstructor || kind === 'foreign' || kind === 'primitive';
	}

	/** Whether a function that is given as a parent returns something that could not be followed. */
	*#isLostResult(start: Located, depth: number, { part }: Child): Lookup<boolean> {
		if (part.ref.kind === 'origin') return false;
		const call: Ref = { kind: 'call', start: part.ref.start, callee: start.ref, args: [] };
		return !(yield* this.tracer.value(beside(start, call), depth));
	}

	/** Undefined unless it is the same whichever way any conditional goes. */
	*#spelling(start: Located): Lookup<Spelling> {
		const spellings = new Set<Spelling>();
		const seen = new Set<Part>();
		const queue = [start];
		for (const next of queue) {
			const part = yield* this.tracer.part(next, 0);
			if (!part) {
				if (!(yield* this.#hasNoProps(next, 0))) return;
				spellings.add('class');
			} else if (part.ref.kind !== 'either') spellings.add(spellingOf(part));
			else if (isRecursive(part.frame) || seen.size > MAX_PARTS) return;
			else if (!seen.has(part)) queue.push(...builtFrom(part));
			if (part) seen.add(part);
		}
		return spellings.size === 1 ? [...spellings][0] : undefined;
	}

	/** Looks through all that an instance is built from. What cannot be traced may need one. */
	*#needsId(start: Located): Lookup<boolean> {
		const seen = new Set<Part>();
		const queue = [start];
		for (const next of queue) {
			const part = yield* this.tracer.part(next, 0);
			if (!part && !(yield* this.#hasNoProps(next, 0))) return true;
			if (!part || seen.has(part)) continue;
			const { usesId, makes = [] } = part.ref.kind === 'either' ? {} : part.ref;
			if (usesId || isRecursive(part.frame) || seen.size > MAX_PARTS) return true;
			seen.add(part);
			queue.push(...builtFrom(part), ...makes.map((each) => beside(part, each)));
		}
		return false;
	}
}

function builtFrom(part: Part): Located[] {
	const { ref } = part;
	const own = ref.kind === 'origin' && ref.schema ? [ref.schema] : [];
	const refs = ref.kind === 'either' ? ref.options : [...ref.parents, ...own];
	return refs.map((each) => beside(part, each));
}

const spellingOf = ({ ref }: Part): Spelling => (ref.kind === 'origin' ? ref.spelling : undefined);

function checkParent(parent: Spelling, { part, spelling }: Child): void {
	const isInClass = spelling === 'class';
	if (parent === 'class' && !isInClass) fail(part.file, part.ref.start, errors.class_as_parent());
	if (parent === 'literal' && isInClass) {
		fail(part.file, part.ref.start, errors.class_extends_factory());
	}
}
