// Ties a child's keys to what its parents declare, so that an editor renames them together, offers
// them, and shows the parent's comment. None of this checks anything: to compare a getter with its
// parent's would ask for its type too early, and it would silently become `any`.
import type { Nothing, Override } from './basics.js';
import type { DefinitionOf, Members, SchemaAt, UnlessGetter } from './origin.js';

/** What a child's definition is expected to be. TypeScript skips a comparison with `unknown`. */
export type Overridable<Parents, Inherited = Omit<Members<Parents, Nothing>, 'super'>> = NoInfer<
	Redeclarable<Inherited> & {
		[Key in 'props' | SchemaKey<Inherited>]?: Inheriting<InheritedProps<Parents>>;
	} & {
		// eslint-disable-next-line @typescript-eslint/no-explicit-any -- here it skips only `any`
		[key: string]: any;
	}
>;

export type Redeclarable<Inherited> = { [Key in keyof Inherited]?: unknown };

/** Is always `never`, but in the return type of `$origin.props` it infers the inherited props. */
export type Learns<Inherited> = [Inherited] extends [never] ? Inheriting<Inherited> : never;

/** Any schema fits this. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- it only carries its argument
interface Inheriting<Props> {}

/** Unlike `ExtendProps`, this asks for no getter's type, which may be waiting for the child's. */
type InheritedProps<Parents> = Parents extends readonly [...infer Rest, infer Last]
	? Override<InheritedProps<Rest>, SchemaIn<DefinitionOf<Last>>>
	: unknown;

type SchemaIn<Definition> = [SchemaKey<Definition>] extends [never]
	? unknown
	: SchemaAt<Definition, SchemaKey<Definition>>;

type SchemaKey<Definition> = 'props' extends keyof Definition
	? 'props'
	: WithSchema<Definition, UnlessGetter<Definition, keyof Definition>>;

type WithSchema<Definition, Key> = Key extends string
	? unknown extends SchemaAt<Definition, Key>
		? never
		: Key
	: never;
