// A written prop lives in a variable that follows what is passed, and takes writes in between. In a
// component that is the `$props()` variable itself.
import { untrack } from 'svelte';
import { Cell, deriveAlone, runes } from './cell.js';
import type { Getter, Setter } from './format.js';
import { attempt, peek } from './values.js';

/**
 * Adds what Svelte does for a variable with a fallback. Ours cannot have one: a default may need the
 * instance, and with a fallback Svelte forbids a binding to `undefined`.
 */
export class Variable extends Cell {
	declare source: Getter;
	declare assign: Setter;
	declare passed: Getter;
	/** What was written while nothing was passed. The variable forgets it when a spread changes. */
	declare kept: unknown;
	/** Reads a derived of `value`, so that readers run again only when that differs. */
	declare track: Getter | undefined;

	constructor(get: Getter, assign: Setter, passed = get) {
		super(get);
		this.assign = assign;
		this.passed = passed;
	}

	override get raw(): unknown {
		const value = this.source();
		if (value === undefined) return this.kept;
		if (this.kept !== undefined && attempt(this.passed) !== undefined) this.kept = undefined;
		return value;
	}

	override set raw(value: unknown) {
		// A source that is computed only after the write would count as newer than it.
		peek(this.passed);
		// Without this, readers would miss a write of `undefined` to a variable that has forgotten.
		if (this.kept !== undefined) this.assign(this.kept);
		this.assign(value);
		this.kept = peek(this.passed) === undefined ? untrack(this.source) : undefined;
	}

	override get value(): unknown {
		if (!runes?.tracking?.() || !untrack(() => this.mayRepeat())) return this.withDefault();
		const current = () => this.withDefault();
		if (!this.track) [this.track] = deriveAlone(() => attempt(current))!;
		this.track();
		return untrack(current);
	}

	override set value(value: unknown) {
		super.value = value;
	}

	/** Whether the variable could now change while the prop's value stays the same. */
	mayRepeat(): boolean {
		const { raw } = this;
		return raw === undefined || raw === this.kept || this.isPlainDefault(raw);
	}

	/** A default with a getter is computed, and asking for it would compute it too early. */
	isPlainDefault(value: unknown): boolean {
		return !!this.prop && Object.hasOwn(this.prop, 'default') && value === this.prop.default;
	}
}

/** A component's prop that a definition writes. `passed` reads the same prop under a second name. */
export function writtenProp(get: Getter, assign: Setter, passed?: Getter): Variable {
	// Once the component is gone, Svelte gives the value that was last read, and there must be one.
	peek(get);
	return new Variable(get, assign, passed);
}

/** A component's `$bindable` prop. Any code may write it, and Svelte tells whether that is bound. */
export function bindableProp(get: Getter, assign: Setter, passed?: Getter): Variable {
	const cell = new Variable(get, assign, passed);
	cell.set = (value) => (cell.raw = value);
	return cell;
}

/** The effect that puts a prop's default into its variable, which is a custom element's property. */
export function showDefault(cell: Variable): () => void {
	let shown: unknown;
	return () => {
		const { raw } = cell;
		if (raw !== undefined && raw !== shown) return;
		const value = cell.prop?.default;
		if (!Object.is(value, raw)) cell.raw = value;
		shown = value;
	};
}
