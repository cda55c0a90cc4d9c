// The cells through which instances, and the component's own code, reach its `$props()` variables.
import type { ComponentPlan } from '../analyse/plan/index.js';
import type { PlannedProp, PropUser } from '../analyse/plan/props.js';
import type { Emitter } from './emitter.js';
import { key, object, quote } from './text.js';

export interface DeclaredProp extends PlannedProp {
	variable: string;
	/** A second variable for it, which is never written and so tells what the parent passes. */
	passed: string | undefined;
	/** The cell over the variable, if several parts of the component must go through the same one. */
	shared: string | undefined;
	/** The cell that has the first instance's default, if the component's own code needs that. */
	shown: string | undefined;
}

/** The code that reads a value, and the code that writes one. */
interface Access {
	read: string;
	target: string;
	passed?: string;
}

const firstInstance = ({ users }: PlannedProp) => users.find((user) => user.makesInstance);

export function nameProp(prop: PlannedProp, plan: ComponentPlan, emitter: Emitter): DeclaredProp {
	const { name, own, users, access, redirected } = prop;
	const added = () => (plan.namesakes.has(name) ? name : emitter.fresh(name));
	const variable = own && !redirected ? own.local : added();
	// With a default of the author's, the variable is all that Svelte needs.
	if (own?.hasDefault || !users.length) {
		return { variable, passed: undefined, shared: undefined, shown: undefined, ...prop };
	}

	const first = firstInstance(prop);
	const isShown = !!redirected || (!!plan.customElement && !!first);
	const hasOthers = users.length > 1 || !first || plan.open || !!plan.own?.whole;
	const shared =
		isShown || (hasOthers && access !== 'read') ? emitter.fresh(`${name}_cell`) : undefined;
	const isWritten = shared ? access !== 'read' : users.some((user) => user.bindable || user.writes);
	const fits = !first || first.bindable === (access === 'bindable');
	return {
		variable,
		// A custom element's property assigns the variable itself, so nothing may be kept beside it.
		passed: isWritten && !plan.customElement ? emitter.fresh(`${name}_passed`) : undefined,
		shared,
		shown: isShown && !fits ? emitter.fresh(`${name}_shown`) : isShown ? shared : undefined,
		...prop
	};
}

/** Declarators for the cells that have names, and for the author's variable if it shows one. */
export function declareCells(prop: DeclaredProp, emitter: Emitter): string[] {
	const { shared, shown, own, redirected, access } = prop;
	const declarators: string[] = [];
	if (shared) declarators.push(`${shared} = ${cell(access, variableOf(prop, emitter), emitter)}`);
	if (shown && shown !== shared) {
		const kind = firstInstance(prop)!.bindable ? 'bindable' : 'written';
		declarators.push(`${shown} = ${cell(kind, accessOf(prop, emitter), emitter)}`);
	}
	if (!redirected) return declarators;

	const { scan } = emitter.analysis;
	const variable = `${own!.local} = ${emitter.rune('$derived')}(${shown}.value)`;
	if (scan.mentions(`$${own!.local}`)) return [...declarators, variable];
	// Only the markup reads it. An older Svelte's server computes it at once, so it follows the instance.
	emitter.atInstanceEnd(`let ${variable};`);
	return declarators;
}

/** The slot of one instance. Each gives its own default to its cell, so only the first may share. */
export function slotFor(prop: DeclaredProp, user: PropUser, emitter: Emitter): string {
	const { shared, shown, access } = prop;
	if (user === firstInstance(prop)) {
		if (shown) return shown;
		if (shared && user.bindable === (access === 'bindable')) return shared;
	}
	const kind = user.bindable ? 'bindable' : user.writes ? 'written' : 'read';
	return cell(kind, accessOf(prop, emitter), emitter);
}

/** An object with a getter for each prop, and a setter for those that `isBindable` picks. */
export function accessors(
	props: DeclaredProp[],
	isBindable: (prop: DeclaredProp) => boolean,
	emitter: Emitter
): string {
	const next = emitter.name('value');
	return object(
		props.flatMap((prop) => {
			const { read, target } = accessOf(prop, emitter);
			const getter = `get ${key(prop.name)}() { return ${read}; }`;
			const setter = `set ${key(prop.name)}(${next}) { ${target} = ${next}; }`;
			return isBindable(prop) ? [getter, setter] : getter;
		})
	);
}

function accessOf(prop: DeclaredProp, emitter: Emitter): Access {
	const raw = `${prop.shared}.raw`;
	return prop.shared ? { read: raw, target: raw } : variableOf(prop, emitter);
}

function variableOf({ name, variable, passed }: DeclaredProp, emitter: Emitter): Access {
	const read = (from: string) =>
		name in Object.prototype ? `${emitter.helper('__passed')}(${quote(name)}, ${from})` : from;
	return { read: read(variable), target: variable, passed: passed && read(passed) };
}

function cell(
	kind: PlannedProp['access'],
	{ read, target, passed }: Access,
	emitter: Emitter
): string {
	if (kind === 'read') return `${emitter.helper('__live')}(() => ${read})`;
	const next = emitter.name('value');
	const args = [`() => ${read}`, `(${next}) => { ${target} = ${next}; }`];
	if (passed) args.push(`() => ${passed}`);
	const helper = emitter.helper(kind === 'bindable' ? '__bindableProp' : '__writtenProp');
	return `${helper}(${args.join(', ')})`;
}
