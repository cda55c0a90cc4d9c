// Two questions that decide whether a trail can be trusted. In doubt, the answer to each is yes.
import { inMember, mayName, within } from '../compiler/analyse/references/changes.js';
import type { Change, Ref } from '../compiler/index.js';
import { beside, ByPlace, isRecursive, type Located, type Lookup } from './located.js';
import type { Tracer, Trail } from './trace.js';

export interface MemberChanges {
	/** Those that may give the member another value. */
	replacing: Located<Change>[];
	/** Those that are made to its value. */
	inside: Located<Change>[];
}

export class Doubts {
	#holding = new ByPlace<boolean>();
	/** The changes whose function is being looked for. The way to it may lead past them again. */
	#following = new Set<Ref>();

	constructor(readonly tracer: Tracer) {}

	/** Could code that is handed these values get an origin or a schema out of them? */
	*mayHoldOrigins(values: Located[], depth: number): Lookup<boolean> {
		for (const each of values) {
			if (this.#holding.get(each) === undefined) {
				// What leads back to itself adds nothing.
				this.#holding.set(each, false);
				this.#holding.set(each, yield* this.#mayHold(each, depth + 1));
			}
			if (this.#holding.get(each)) return true;
		}
		return false;
	}

	*#mayHold(start: Located, depth: number): Lookup<boolean> {
		const trail: Trail = { changes: [], assigns: [] };
		const value = yield* this.tracer.value(start, depth, trail);
		if (!value || isRecursive(value.frame) || trail.assigns.length) return true;
		if (trail.changes.some(({ ref, file }) => !ref.handed && !file.isForeign)) return true;
		const { ref, frame: outer } = value;
		const frame = ref.kind === 'function' ? { of: ref, args: [], outer, caller: outer } : outer;
		const contents = contentsOf(ref)?.map((each) => ({ ref: each, file: value.file, frame }));
		return !contents || (yield* this.mayHoldOrigins(contents, depth));
	}

	/** Which of the changes to an object could reach this member? */
	*changesTo(name: string, changes: Located<Change>[], depth: number): Lookup<MemberChanges> {
		const found: MemberChanges = { replacing: [], inside: [] };
		const queue = [...changes];
		const followed = new Map<Ref, number>();
		for (const change of queue) {
			const { path, handed } = change.ref;
			const inner = inMember(name, change.ref);
			if (inner) found.inside.push(beside(change, inner));
			else if (path.length && mayName(path[0], name)) found.replacing.push(change);
			else if (!path.length && handed) {
				const times = followed.get(handed.to) ?? 0;
				if (times > handed.to.args.length) continue;
				// Once for each argument will do, and ends the search in a function that calls itself.
				followed.set(handed.to, times + 1);
				queue.push(...(yield* this.#madeByCallee(change, depth + 1)));
			}
		}
		return found;
	}

	/** What a function does to the object that it is handed. */
	*#madeByCallee(change: Located<Change>, depth: number): Lookup<Located<Change>[]> {
		const { handed } = change.ref;
		if (!handed || this.#following.has(handed.to)) return [];
		const { to, index, wraps } = handed;
		this.#following.add(to);
		try {
			const callee = yield* this.tracer.value(beside(change, to.callee), depth);
			if (callee?.ref.kind === 'built-in') return [];
			const made = callee?.ref.kind === 'function' && callee.ref.does?.[index];
			if (made && !callee.file.isForeign) {
				const own = wraps.reduce((changes, name) => within(name, changes), made);
				return own.map((each) => beside(callee, each));
			}
			if (wraps.length) return [];

			// A method, or a package's function, is taken to have no origins but those that it is given.
			const others = to.args.filter((_, at) => at !== index).map((each) => beside(change, each));
			const hasItsOwn = !callee && to.callee.kind !== 'member';
			const mayReplace = hasItsOwn || (index === 0 && (yield* this.mayHoldOrigins(others, depth)));
			return mayReplace ? [beside(change, { path: [undefined] })] : [];
		} finally {
			this.#following.delete(to);
		}
	}
}

/** What can be got out of a value. Undefined if it has props itself, or if there is no telling. */
function contentsOf(ref: Ref): Ref[] | undefined {
	switch (ref.kind) {
		case 'built-in':
		case 'foreign':
		case 'primitive':
			return [];
		case 'either':
			return ref.options;
		case 'function':
			return [ref.returns];
		case 'object':
			return ref.isOpen ? undefined : [...ref.members.values()];
		case 'origin':
			return ref.spelling === 'class' && !ref.schema ? ref.parents : undefined;
	}
}
