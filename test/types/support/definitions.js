// Whether a getter keeps its type depends on how many passes TypeScript makes over the call, and
// that depends on everything else in it.
const PARENTS = ['', '[Base], ', '[Box<string>], '];
const MEMBERS = [
	'',
	'props: $origin.props({ size: $origin.required<number>() }),',
	'grow() { this.n++; },',
	'format: (n: number) => `${n}`, wrap: Box,',
	'parent: $origin.inject<{ n: number }>(() => NAME, null),'
];
const INITS = [
	'',
	', () => {}',
	', function () {}',
	', function () { typeOf(this.copy).is<number>(); }',
	', async function () { $origin.provide(this); }'
];
const FORMS = ['CALL', '<T>() => CALL', 'Object.assign(CALL, { MAX: 1 })'];

const calls = PARENTS.flatMap((parents) =>
	MEMBERS.flatMap((member) =>
		INITS.map(
			(init) =>
				`$origin(${parents}{ n: $state(1), ${member} get copy() { return $derived(this.n); } }${init})`
		)
	)
);

/** A module that checks one getter's type in every kind of definition. */
export const everyKindOfDefinition = [
	"import { typeOf } from './expect.js';",
	'const Base = $origin({ base: 1 });',
	'const Box = <T>() => $origin({ item: $state<T>() });',
	...FORMS.flatMap((form) => calls.map((call) => form.replace('CALL', () => call))).map(
		(origin, index) =>
			`const NAME = ${origin}; typeOf($origin.component(NAME).copy).is<number>();`.replaceAll(
				'NAME',
				`Origin${index}`
			)
	)
].join('\n');
