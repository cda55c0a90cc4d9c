// The instances, props and objects that an expression can give. The build's tracer follows imports
// and calls; what it lacks is the members of an instance, and of each branch of a choice.
import { isWritten } from '../analyse/names/macros.js';
import type { Ref } from '../analyse/references/model.js';
import type { Node } from '../ast.js';
import type { SourceFile } from '../diagnostic.js';
import type { Shape } from '../index.js';
import { memberIn, type Member } from './members.js';
import type { Source } from './source.js';
import { sites, type Site } from './value-refs.js';

interface Located {
	ref: Ref;
	file: SourceFile;
}

/** Both go through each file's `valueExports`, and give undefined for a fault. */
export interface Follower {
	/** What a reference comes to, past variables, imports, members and calls. */
	follow(start: Located): Located | undefined;
	shapeOf(origin: Located): Shape | undefined;
}

export interface Value extends Site, Located {
	/** For an instance, the origin that it is made from. */
	origin?: Located;
	/** Set if the value is not that instance, but its props. */
	propsOf?: Shape;
}

/** Undefined stands for a value that cannot be told. */
type Found = (Value | undefined)[];

const MAX_STEPS = 500;

export class Values {
	#steps = 0;

	constructor(
		readonly source: Source,
		readonly follower: Follower
	) {}

	of(expression: Node): Found {
		this.#steps = 0;
		return this.#values({ ref: this.source.refs.of(expression), file: this.source.file }, []);
	}

	/** Whether an instance is plainly made from a literal. */
	isOfLiteral({ origin }: Value): boolean {
		const ref = origin && this.#origin(origin)?.ref;
		return ref?.kind === 'origin' && ref.spelling === 'literal';
	}

	/** Where the origin of an instance, or an ancestor, declares a member. */
	fieldOf(
		{ origin }: Value,
		name: string | undefined
	): { source: Source; member: Member } | undefined {
		const queue = origin && name !== undefined ? [origin] : [];
		for (const next of queue) {
			const found = this.#origin(next);
			const site = found && sites.get(found.ref);
			if (!site || found.ref.kind !== 'origin' || ++this.#steps > MAX_STEPS) return;
			const member = memberIn(site.node, name!, site.source.analysis);
			if (member) return { source: site.source, member };
			if (found.ref.parents.length === 1) queue.push({ ...found, ref: found.ref.parents[0]! });
		}
	}

	/** A function that returns an origin may stand for it. */
	#origin(start: Located): Located | undefined {
		let found = this.follower.follow(start);
		if (found?.ref.kind === 'function')
			found = this.follower.follow({ ...found, ref: found.ref.returns });
		return found?.ref.kind === 'origin' ? found : undefined;
	}

	#values(start: Located, path: Ref[]): Found {
		const { ref } = start;
		// A loop adds no value that is not found anyway.
		if (path.includes(ref)) return [];
		if (++this.#steps > MAX_STEPS) return [undefined];
		const next = (located: Located) => this.#values(located, [...path, ref]);

		if (ref.kind === 'variable') return next({ ...start, ref: ref.value });
		if (ref.kind === 'either') return ref.options.flatMap((each) => next({ ...start, ref: each }));
		if (ref.kind !== 'member') return this.#follow(start, next);

		return next({ ...start, ref: ref.object }).flatMap((object) => {
			// It may be a namespace.
			if (!object) return this.#follow(start, next);
			if (object.propsOf) return undefined;
			if (!object.origin) {
				if ([this.source, object.source].some((source) => assigns(source, ref.name))) return;
				return this.#follow({ ...object, ref: { ...ref, object: object.ref } }, next);
			}
			const shape = this.follower.shapeOf(object.origin);
			if (shape?.keys.includes(ref.name)) return { ...object, propsOf: shape };
			const field = this.fieldOf(object, ref.name);
			return (
				field && next({ ref: field.source.refs.ofField(field.member), file: field.source.file })
			);
		});
	}

	#follow(start: Located, next: (start: Located) => Found): Found {
		const callee = start.ref.kind === 'call' ? { ...start, ref: start.ref.callee } : undefined;
		const callsFactory = callee && this.follower.follow(callee)?.ref.kind === 'origin';
		const found = callsFactory ? start : this.follower.follow(start);
		if (found?.ref.kind === 'either') return next(found);
		const site = found && sites.get(found.ref);
		if (!site) return [undefined];
		const { ref } = found;
		const origin =
			ref.kind === 'instance' ? { ...found, ref: ref.of } : callsFactory ? callee : undefined;
		return [{ ...found, ...site, origin }];
	}
}

const assigns = (source: Source, name: string): boolean =>
	source.membersNamed(name).some((member) => isWritten(member, source.analysis));
