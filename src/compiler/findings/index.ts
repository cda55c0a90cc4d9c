// What the compiler can tell of a file beyond its output, as plain data with ranges of the text.
// This is all that the ESLint plugin imports of the compiler.
import { defaultsOf } from '../analyse/definitions/schema.js';
import type { Range } from '../ast.js';
import type { SourceFile } from '../diagnostic.js';
import { compile, findMacroCalls, type Compiled, type Shapes, type Wanted } from '../index.js';
import { findChangedProps, type ChangedProp } from './changed-props.js';
import { findFailingWrites, type FailingWrite } from './failing-writes.js';
import type { Source } from './source.js';
import { findUntypedThis, type UntypedThis } from './untyped-this.js';
import { Values, type Follower } from './values.js';

export type { Range } from '../ast.js';
export { isSvelteModule, MACRO_HINT } from '../detect.js';
export { OriginError, type Diagnostic, type SourceFile } from '../diagnostic.js';
export type { Compiled, Exports } from '../index.js';
export type { FailingWrite } from './failing-writes.js';
export { Source, type Edit } from './source.js';
export type { UntypedThis } from './untyped-this.js';

/** The compiler reads no file, so whoever asks does the looking up. */
export interface Lookups extends Follower {
	/** As the build would find them, through each file's `exports`. It may throw an `OriginError`. */
	shapes(file: SourceFile, wanted: Wanted): Shapes;
}

/** The names of the macros that a module calls, whether the calls are valid or not. */
export const macrosIn = (file: SourceFile): string[] =>
	findMacroCalls(file).map(({ name }) => name);

export class Findings {
	#source: Source;
	#lookups: Lookups;
	#values: Values;
	#knownShapes?: Shapes;
	#knownWrites?: FailingWrite[];

	constructor(source: Source, lookups: Lookups) {
		this.#source = source;
		this.#lookups = lookups;
		this.#values = new Values(source, lookups);
	}

	/** Undefined if the build leaves the file alone. Throws an `OriginError` as the build would. */
	compile(): Compiled | undefined {
		const { analysis } = this.#source;
		return analysis.macros.size ? compile(analysis, this.#shapes()) : undefined;
	}

	/** The writes to props that throw or have no effect. */
	failingWrites(): FailingWrite[] {
		return (this.#knownWrites ??= findFailingWrites(this.#source, this.#values));
	}

	/** The live props of `$origin.create` whose source the same function then changes. */
	changedProps(): ChangedProp[] {
		return findChangedProps(this.#source, this.#values);
	}

	/** Where TypeScript cannot type the instance. None in JavaScript. */
	untypedThis(): UntypedThis[] {
		const { analysis } = this.#source;
		const isTypeScript = analysis.scan.file.scripts.some(({ typescript }) => typescript);
		return isTypeScript ? findUntypedThis(this.#source) : [];
	}

	/** The expressions that compile to functions, and so may read a variable at any later time. */
	deferredExpressions(): Range[] {
		const { creations, definitions, schemas, liveDeclarations } = this.#source.analysis;
		const props = creations.flatMap(({ values }) => [...values]);
		return [
			...props.flatMap(([node, { kind }]) => (kind === 'constant' ? [] : node)),
			...definitions.map(({ literal }) => literal),
			...defaultsOf(schemas),
			...liveDeclarations.map(({ declarator }) => declarator.init!)
		];
	}

	/** Whether a macro may take this prop of the component. Without a name: one that nothing lists. */
	takesProp(name: string | undefined): boolean {
		const calls = this.#source.analysis.props?.calls ?? [];
		return calls.some(({ call, tag }) => {
			if (tag !== undefined) return true;
			const { props, complete } = this.#shapes().get(call.start)!;
			return !complete || props.some((prop) => prop.name === name);
		});
	}

	#shapes(): Shapes {
		const { file, analysis } = this.#source;
		return (this.#knownShapes ??= this.#lookups.shapes(file, analysis.wanted));
	}
}
