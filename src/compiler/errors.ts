// Every diagnostic. The codes are stable, and docs/diagnostics.md is checked against this list.
import { LIMITS } from './limits.js';

export interface Problem {
	code: string;
	message: string;
	remedy: string;
}

type Catalogue = Record<string, (...details: never[]) => [message: string, remedy: string]>;

function withCodes<T extends Catalogue>(catalogue: T) {
	const entries = Object.entries(catalogue).map(([code, describe]) => [
		code,
		(...details: never[]): Problem => {
			const [message, remedy] = describe(...details);
			return { code, message, remedy };
		}
	]);
	return Object.fromEntries(entries) as {
		[Code in keyof T]: (...details: Parameters<T[Code]>) => Problem;
	};
}

export const errors = withCodes({
	syntax_error: (detail: string) => [`${detail.replace(/\.$/, '')}.`, 'Correct the syntax here.'],
	not_utf8: () => ['This file is not UTF-8.', 'Save it as UTF-8.'],
	file_too_large: () => [
		`This file has more than ${LIMITS.fileSize} characters.`,
		'Move the macros to a smaller file.'
	],
	nesting_too_deep: () => [
		`This code is nested too deeply to compile (the limit is ${LIMITS.nesting} levels).`,
		'Move the inner parts to variables or functions.'
	],

	unknown_macro: (name: string, nearest: string | undefined, known: string[]) => [
		`\`${name}\` is not a macro.`,
		nearest ? `Did you mean \`${nearest}\`?` : `Use one of ${known.join(', ')}.`
	],
	macro_not_called: (name: string) => [
		`\`${name}\` is a macro, and has no value at run time.`,
		`Call it directly: \`${name}(...)\`.`
	],
	macro_imported: (name: string) => [
		`\`${name}\` is a macro, which every Svelte file has without an import.`,
		'To use it, remove this import.'
	],
	macro_in_plain_module: (macro: string, name: string) => [
		`\`${macro}\` works only in a file that Svelte compiles, and this is a plain module.`,
		`Rename the file to \`${name}\`, or move the call to a file with such a name. ` +
			'If Svelte is set to compile this ending, add it to the `extensions` option.'
	],
	invalid_arguments: (usage: string) => [
		'This macro has the wrong number of arguments, or a spread one.',
		`Write \`${usage}\`.`
	],
	definition_in_markup: (name: string) => [
		`\`${name}\` cannot be used in markup.`,
		'Move it to a `<script>` or a `.svelte.js` module.'
	],

	definition_not_literal: () => [
		'The definition must be an object literal.',
		'Write it in place: `$origin({ ... })`.'
	],
	parents_not_literal: (name: string) => [
		'The parents must be an array literal with no spread and no hole.',
		`List them in place: \`${name}([A, B], { ... })\`.`
	],
	init_not_inline: () => [
		'Init must be an inline function.',
		'Write `function () { ... }` here, and call other code from it.'
	],
	spread_in_definition: () => [
		'A definition cannot spread another object.',
		'Make that object an origin and inherit from it: `$origin([Parent], { ... })`.'
	],
	reserved_member: (name: string) => [
		`A member cannot be named \`${name}\`, which every instance has already.`,
		'Rename it.'
	],
	duplicate_member: (name: string) => [`\`${name}\` is defined twice.`, 'Remove or rename one.'],
	duplicate_schema: () => [
		'A definition can have only one props schema.',
		'Merge them: `$origin.props([Other], { ... })`.'
	],
	native_super: () => ['`super` does not reach the parents of an origin.', 'Write `this.super`.'],
	invalid_initialiser: (word: string) => [
		`A field or a default cannot use \`${word}\`: it is evaluated later, for each instance.`,
		'Compute the value first, and keep it in a variable.'
	],
	invalid_derived: () => [
		'`$derived` takes exactly one argument.',
		'Write `$derived(expression)`.'
	],
	circular_inheritance: () => [
		'This extends itself, directly or through its parents.',
		'Move what they share to a parent of both.'
	],

	class_as_parent: () => [
		'A class cannot be a parent of a definition, nor of a schema outside a class.',
		'Write `class Child extends Parent { props = $origin.props([Parent], { ... }) }`.'
	],
	class_extends_factory: () => [
		'A class cannot extend an origin that `$origin(...)` defines.',
		'Write `$origin([Parent], { ... })`, or make the parent a class.'
	],
	props_in_rune: (rune: string) => [
		`Inside \`${rune}\`, this gives the class no props.`,
		'Write `props = $origin.props({ ... })`. Props are reactive as they are.'
	],
	props_not_public: () => [
		'The props of a class must be a public field.',
		'Write `props = $origin.props({ ... })` among its fields, with no `#`, `private` or `protected`. ' +
			'If TypeScript has moved it to the constructor, set `target` to ES2022 or later.'
	],
	lowered_fields: () => [
		'A compiler has moved the fields of this class into its constructor, where `$origin.props` gives it no props.',
		'Set `target` to ES2022 or later, in tsconfig.json or in whatever tool runs first.'
	],
	second_props_member: () => [
		'This class has its props under the name `props`, so no other member can have that name.',
		'Rename this one, for example to `attributes`.'
	],
	props_in_other_field: (field: string) => [
		`This class takes no props: in the field \`${field}\`, \`$origin.props\` is only a schema.`,
		`Rename \`${field}\` to \`props\`, or make it static if it is there to be listed.`
	],
	super_in_default: () => [
		'A default cannot use `super`.',
		'Move this to a method, and call that through `this`.'
	],

	schema_not_literal: () => [
		'The schema must be an object literal.',
		'Write it in place: `$origin.props({ ... })`.'
	],
	invalid_schema_entry: () => [
		'A schema can hold neither a spread nor an accessor.',
		'Write `name: default`, and share props by inheritance: `$origin.props([Other], { ... })`.'
	],
	rune_as_default: (rune: string) => [
		`\`${rune}\` cannot be a default: props are reactive already.`,
		'Use a plain value, `$bindable(value)` for a prop that can be bound, or `$derived(value)` for a default that follows state.'
	],
	misplaced_bindable: () => [
		'`$bindable` must be the whole value of a prop, with at most one argument.',
		'Write `name: $bindable(default)` directly in `$origin.props({ ... })`.'
	],
	misplaced_marker: (name: string, usage: string) => [
		`\`${name}\` works only in place of a prop's default.`,
		`Write \`key: ${usage}\` directly in \`$origin.props({ ... })\`, or inside \`$bindable\` there.`
	],
	onchange_not_literal: () => [
		'`$origin.onchange` takes the name of a prop, as a string that is written out.',
		"Write `$origin.onchange('name')`."
	],
	onchange_without_prop: (name: string, props: string[]) => [
		`There is no prop \`${name}\` for this callback to hear.`,
		`Name one of the props: ${props.join(', ')}.`
	],

	misplaced_bind: () => [
		'`$origin.bind` works only as a value in the props of `$origin.create`.',
		'Write `$origin.create(F, { name: $origin.bind(variable) })`.'
	],
	invalid_bind_target: () => [
		'`$origin.bind` needs something that it can assign to.',
		'Pass a variable declared with `let`, or a member such as `object.key`.'
	],

	outside_component: (name: string) => [
		`\`${name}\` reads a component's props, so it works only in a component's instance script.`,
		'Elsewhere, use `$origin.create(F, props)`.'
	],
	not_top_level: (name: string) => [
		`\`${name}\` must be at the top level of the instance script.`,
		'Move it out of this function, block or markup, or use `$origin.create(F, props)`.'
	],
	props_declared_late: (variable: string) => [
		`This default uses \`${variable}\`, but the props are needed before that is declared.`,
		`Move \`$props()\` and \`${variable}\` above the first \`$origin.component\` or \`$origin.for\`.`
	],
	assigned_destructured: (variable: string, spelling: string) => [
		`\`${variable}\` only follows the value that it was destructured from, so it cannot be assigned or bound.`,
		`Use \`${spelling}\` instead.`
	],
	rune_conflict: (variable: string) => [
		`With this variable, Svelte reads the \`$${variable}\` that the macros compile to as a store.`,
		`Rename \`${variable}\`.`
	],

	lookup_too_deep: () => [
		`Finding this origin takes more than ${LIMITS.depth} imports, aliases or parents, or they form a loop.`,
		'Import it from nearer to its definition.'
	],
	unsupported_format: () => [
		'This origin was compiled by a release of svelte-origin whose output this one cannot use.',
		'Rebuild its library with this release, or upgrade svelte-origin if the library is newer.'
	],
	import_case_mismatch: (specifier: string, found: string) => [
		`\`${specifier}\` found the component \`${found}\`, because this disk ignores case.`,
		`Import the module by its full name: \`${specifier}.js\`.`
	]
});

export const warnings = withCodes({
	unknown_shape: (expression: string) => [
		`The props of \`${expression}\` are known only at run time, so \`bind:\` will not work on this component. One-way props will.`,
		'Pass an origin that can be traced through imports and constants.'
	],
	props_without_schema: () => [
		'This `props` is a plain field, so nothing that is passed will reach it.',
		'To declare props, write `props: $origin.props({ ... })`.'
	],
	bindable_mismatch: (unmarked: string[], extra: string[]) => [
		"This line does not mark the origin's bindable props, so the types of `bind:` are wrong.",
		[
			...unmarked.map((name) => `Add \`${name} = $bindable()\`.`),
			...extra.map((name) => `Remove \`$bindable\` from \`${name}\`.`)
		].join(' ')
	]
});
