// Follows a reference through variables, imports, members and calls, to what it names.
import { fail, type SourceFile } from '../compiler/diagnostic.js';
import { errors } from '../compiler/errors.js';
import type { Change, OriginRef, Ref, RefOf, SchemaRef } from '../compiler/index.js';
import { LIMITS } from '../compiler/limits.js';
import { Doubts } from './doubts.js';
import { argumentsIn, beside, ByPlace, frameOf } from './located.js';
import type { Frame, ImportRequest, Located, Lookup } from './located.js';
import { isPlatform } from './packages.js';

export type { ImportRequest, Located, Lookup } from './located.js';

export type Part = Located<OriginRef | SchemaRef | RefOf<'either'>>;

/** What was met on the way to a value, that bears on its members. The outermost comes first. */
export interface Trail {
	changes: Located<Change>[];
	assigns: Located<RefOf<'assigned'>>[];
}

const PARTS = new Set<unknown>(['origin', 'schema', 'either']);
const MAX_STEPS = 200_000;

export class Tracer {
	#steps = 0;
	#imported = new Map<string, Located | undefined>();
	#frames = new ByPlace<Frame>();
	#parts = new ByPlace<Part>();
	#doubts = new Doubts(this);

	/** `at` is where to report a lookup that does not end. */
	constructor(
		readonly file: SourceFile,
		readonly at: number
	) {}

	/**
	 * The origin, schema or conditional that a reference names, as the same object by whichever way it
	 * is reached. A compiled parent is in one more function.
	 */
	*part(start: Located, depth: number): Lookup<Part | undefined> {
		let value = yield* this.value(start, depth);
		for (let calls = 0; calls < 2 && value?.ref.kind === 'function'; calls++) {
			const { ref, file, frame: outer } = value;
			const frame = { of: ref, args: [], outer, caller: start.frame };
			value = yield* this.value({ ref: ref.returns, file, frame }, depth + 1);
		}
		if (value?.ref.kind === 'unsupported') {
			fail(value.file, value.ref.start, errors.unsupported_format());
		}
		if (!value || !PARTS.has(value.ref.kind)) return;
		return this.#parts.get(value) ?? this.#parts.set(value, value as Part);
	}

	/** Reduces a reference to one that is not a way to another. Undefined if that cannot be known. */
	*value(start: Located, depth: number, trail?: Trail): Lookup<Located | undefined> {
		for (let current: Located | undefined = start; current; depth++) {
			if (depth > LIMITS.depth || ++this.#steps > MAX_STEPS) {
				fail(this.file, this.at, errors.lookup_too_deep());
			}
			const { ref, file, frame }: Located = current;
			const here: Located = ref.kind === 'variable' && ref.topLevel ? { ref, file } : current;
			if ('changes' in ref) trail?.changes.push(...ref.changes!.map((each) => beside(here, each)));
			switch (ref.kind) {
				case 'unknown':
				case 'spread':
					return yield* this.#lost(here, argumentsIn(frame), depth);
				case 'variable':
					current = beside(here, ref.value);
					break;
				case 'assigned':
					trail?.assigns.push(beside(here, ref));
					current = beside(here, ref.target);
					break;
				case 'parameter':
					current = yield* this.#argument(beside(here, ref), depth + 1);
					break;
				case 'import':
					if (ref.name === undefined) return current;
					current = yield* this.#import({ importer: file, ...ref, name: ref.name });
					break;
				case 'member':
					current = yield* this.#member(beside(here, ref.object), ref.name, depth + 1, trail);
					break;
				case 'call':
					current = yield* this.#result(beside(here, ref), depth + 1);
					break;
				default:
					return current;
			}
		}
	}

	/** Where the trail ends in a foreign package, there are no origins but those that it was handed. */
	*#lost(
		{ file }: Located<unknown>,
		handed: Located[],
		depth: number
	): Lookup<Located | undefined> {
		if (!file.isForeign || (yield* this.#doubts.mayHoldOrigins(handed, depth + 1))) return;
		return { ref: { kind: 'foreign' }, file };
	}

	*#import({ importer, source, start, name }: ImportRequest): Lookup<Located | undefined> {
		if (isPlatform(source)) return { ref: { kind: 'built-in' }, file: importer };
		const key = [importer.filename, source, name].join('\0');
		if (!this.#imported.has(key)) this.#imported.set(key, yield { importer, source, start, name });
		return this.#imported.get(key);
	}

	*#argument(parameter: Located<RefOf<'parameter'>>, depth: number): Lookup<Located | undefined> {
		const { of, index, fallback } = parameter.ref;
		const args = frameOf(of, parameter.frame)?.args;
		if (!args) return;
		const given = args[index] ?? args.find(({ ref }) => ref.kind === 'spread');
		if (!fallback) return given ?? beside(parameter, { kind: 'primitive' });
		const isGiven = given && (yield* this.value(given, depth))?.ref.kind !== 'primitive';
		return isGiven ? given : beside(parameter, fallback);
	}

	*#result(call: Located<RefOf<'call'>>, depth: number): Lookup<Located | undefined> {
		const callee = yield* this.value(beside(call, call.ref.callee), depth);
		const args = call.ref.args.map((each) => beside(call, each));
		if (callee?.ref.kind === 'foreign') return yield* this.#lost(callee, args, depth);
		if (callee?.ref.kind !== 'function') {
			return callee && (yield* this.#lost(call, [...args, ...argumentsIn(call.frame)], depth));
		}
		const frame =
			this.#frames.get(call) ??
			this.#frames.set(call, { of: callee.ref, args, outer: callee.frame, caller: call.frame });
		return { ref: callee.ref.returns, file: callee.file, frame };
	}

	*#member(
		object: Located,
		name: string,
		depth: number,
		outer?: Trail
	): Lookup<Located | undefined> {
		const trail: Trail = { changes: [], assigns: [] };
		const value = yield* this.value(object, depth, trail);
		const lost = (at: Located<unknown>) => this.#lost(at, argumentsIn(at.frame), depth);

		// An `Object.assign` on the way here has run before this use, and is read below.
		const others = trail.changes.filter(({ ref, file }) =>
			trail.assigns.every(
				(each) => each.ref.start !== ref.by || each.file.filename !== file.filename
			)
		);
		const { replacing, inside } = yield* this.#doubts.changesTo(name, others, depth);
		outer?.changes.push(...inside);
		if (value?.ref.kind === 'import') return beside(value, { ...value.ref, name });
		if (replacing.length)
			return yield* lost(replacing.find(({ file }) => !file.isForeign) ?? replacing[0]!);

		for (const assign of trail.assigns) {
			for (const ref of assign.ref.statics.toReversed()) {
				const source = beside(assign, ref);
				if (!(yield* this.#lacks(source, name, depth + 1))) {
					return yield* this.#member(source, name, depth + 1, outer);
				}
			}
		}
		if (!value || value.ref.kind === 'foreign' || value.ref.kind === 'built-in') return value;
		const own = ownMembers(value.ref);
		const member = own?.members.get(name);
		if (member) return beside(value, member);
		const [parent] = value.ref.kind === 'origin' && own && !own.isOpen ? value.ref.parents : [];
		const inherited =
			parent && (yield* this.#member(beside(value, parent), name, depth + 1, outer));
		// Any member is taken for one of a built-in's, but this one may have been added to the class.
		const isGuess = inherited?.ref.kind === 'built-in' || inherited?.ref.kind === 'foreign';
		return inherited && !isGuess ? inherited : yield* lost(value);
	}

	/** Whether the object is certain to have no such member. */
	*#lacks(object: Located, name: string, depth: number): Lookup<boolean> {
		const trail: Trail = { changes: [], assigns: [] };
		const ref = (yield* this.value(object, depth, trail))?.ref;
		if (ref?.kind !== 'object' || ref.isOpen || ref.members.has(name)) return false;
		const { replacing } = yield* this.#doubts.changesTo(name, trail.changes, depth);
		return !replacing.length && !trail.assigns.length;
	}
}

/** Of origins, only a class has them, and inherits its parent's too. */
const ownMembers = (ref: Ref): OriginRef['statics'] =>
	ref.kind === 'object' ? ref : ref.kind === 'origin' ? ref.statics : undefined;
