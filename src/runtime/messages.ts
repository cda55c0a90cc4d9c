// The text of every run-time error and warning. Only development.ts uses it, so that a production
// build leaves it out. docs/runtime-messages.md is checked against this list.
import { originIn, type Instance, type Mixin, type Origin, type Prop } from './format.js';

/** The compiler names a class after the origin's variable: `__Lamp`, or `__Lamp_1` for a second. */
function classNameIn(mixin: Mixin): string {
	const [, name = 'Origin'] = /\bclass _*([\w$]+?)(?:[_$]\d+)* extends/.exec(String(mixin)) ?? [];
	return `\`${name}\``;
}

const nameOf = (origin: Origin): string =>
	origin.layers.length ? classNameIn(origin.mixin) : `\`${origin.Class.name || 'Origin'}\``;

const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

function describe(value: unknown): string {
	if (value === undefined || value === null) return String(value);
	return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

const cycleAdvice = (value: unknown): string =>
	value === undefined
		? ' If it is imported, the files form an import cycle, and its own file has not run yet.' +
			' Import it from a file that does not lead back to this one.'
		: '';

export const messages = {
	unsupported_format: (format: number) =>
		`This origin is compiled to format ${format}, which this release cannot run. ` +
		'Upgrade svelte-origin, or rebuild the library that the origin comes from.',
	not_an_origin: (value: unknown, child: Mixin | undefined) =>
		`${child ? `A parent of ${classNameIn(child)}` : 'The origin'} is ${describe(value)}. ` +
		'Pass a class, what `$origin(...)` returns, or a function that returns either.' +
		cycleAdvice(value),
	class_as_parent: (parent: Origin, child: Mixin) =>
		`${classNameIn(child)} lists the class ${nameOf(parent)} as a parent. ` +
		'Write it as a class that `extends` that one.',
	readonly_class_prop: (origin: Origin, name: string) =>
		`The prop "${name}" of ${nameOf(origin)} is read-only here. ` +
		'Assign it in a method of that class, or declare it as `$bindable`.',
	no_prop_to_hear: (origin: Origin, name: string) =>
		`${nameOf(origin)} has no prop "${name}" for \`$origin.onchange\` to hear. Correct the name.`,
	import_cycle: (child: Mixin) =>
		`A parent of ${classNameIn(child)} cannot be read yet.${cycleAdvice(undefined)}`,
	not_a_schema: (value: unknown) =>
		`A props schema is ${describe(value)}. Pass what \`$origin.props(...)\` returns, ` +
		`or a function that returns that.${cycleAdvice(value)}`,
	not_an_instance: (value: unknown) =>
		`\`$origin.provide\` needs an instance, and was given ${describe(value)}. ` +
		'Pass an instance of a class, or the result of `$origin.component` or `$origin.create`.',
	not_a_constructor: (origin: Origin) =>
		`${nameOf(origin)} is an origin, which \`new\` cannot construct and a class cannot extend. ` +
		'Write `$origin.create(F, props)`, or in plain JavaScript `F(props)`. To extend it, write `$origin([F], { ... })`.',
	missing_provider: (name: string) =>
		`There is no \`${name}\` to inject. Call \`$origin.provide\` with one in a component above, ` +
		'or pass a fallback to `$origin.inject`.',
	missing_super_member: (origin: Origin, name: string) =>
		`${nameOf(origin)} calls \`this.super.${name}\`, but no parent defines \`${name}\`. ` +
		`Correct the name, or write \`this.super.${name}?.()\`.`,
	circular_defaults: (cycle: { prop: Prop; owner: Instance }[]) =>
		`In ${nameOf(originIn(cycle[0]!.owner))}, the defaults of ` +
		`${quoted(cycle.map(({ prop }) => prop.name))} need each other. ` +
		'Pass one of these props, or give one a default that stands alone.',

	readonly_prop: (origin: Origin, name: string, ofComponent: boolean) =>
		`The prop "${name}" of ${nameOf(origin)} is read-only here, so the write has no effect. ` +
		`${ofComponent ? 'Make it `$bindable`' : 'Pass it with `$origin.bind`'}, or write it in a method.`,
	missing_prop: (origin: Origin, name: string) =>
		`${nameOf(origin)} requires the prop "${name}". Pass it, or give it a default.`,
	unknown_prop: (origin: Origin, name: string) =>
		`${nameOf(origin)} has no prop "${name}", so the value goes nowhere. ` +
		'Correct the name, or declare it in `$origin.props`.',
	stale_component: (origin: Origin, name: string, difference: string) =>
		`This component was compiled for another version of ${nameOf(origin)}: the prop "${name}" ${difference}. ` +
		"Clear the build tool's cache, and restart it."
};

export type Code = keyof typeof messages;
export type Details<Which extends Code> = Parameters<(typeof messages)[Which]>;
