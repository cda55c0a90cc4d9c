// A written prop lives in a variable that follows what is passed, and takes writes in between. In a
// component that is the `$props()` variable itself.
import { untrack } from 'svelte';
import { Cell } from './cell.js';
import type { Derived, Getter, Runes, Setter, State } from './format.js';
import { attempt, peek } from './values.js';

/** A write that was made while nothing was passed. */
interface Kept {
	value: unknown;
	/** Something has been passed since. Nothing tracks it: it is state so that a fork can take it back. */
	outdated: State<boolean>;
}

/**
 * Adds what Svelte does for a variable with a fallback. Ours cannot have one: a default may need the
 * instance, and with a fallback Svelte forbids a binding to `undefined`.
 */
export class Variable extends Cell {
	declare source: Getter;
	declare assign: Setter;
	declare passed: Getter;
	/** Made at the first write that it must keep. The variable forgets that when a spread changes. */
	declare kept: State<Kept> | undefined;
	/** The derived that Svelte would have if there were a fallback. It is assigned each write too. */
	declare shown: Derived<unknown> | undefined;

	constructor(get: Getter, assign: Setter, passed = get) {
		super(get);
		this.assign = assign;
		this.passed = passed;
	}

	override start(runes: Runes | undefined): void {
		this.runes ??= runes;
		if (runes?.isReactive) this.derive();
	}

	derive(): void {
		this.shown ??= this.runes!.derive(() => this.unwritten(attempt(this.passed)));
	}

	/** A prop that a component only forwards has no origin, and so no runes. */
	newState<Value>(): State<Value> {
		return (this.runes ? new this.runes.State() : {}) as State<Value>;
	}

	/** What the prop shows once its source has changed. */
	unwritten(passed: unknown): unknown {
		const kept = this.kept && untrack(() => this.keptBeside(passed));
		// Readers that had no cause to run again still follow this, and no write is assigned to it now.
		if (!this.isShown(passed)) return attempt(this.source);
		if (passed !== undefined) return passed;
		// To read a derived default here would keep it running after a write has replaced it.
		return kept !== undefined || this.prop?.follows ? kept : attempt(() => this.prop?.default);
	}

	/** The write that still holds, if any, now that the source gives `passed`. */
	keptBeside(passed: unknown): unknown {
		const kept = this.kept?.raw;
		if (!kept) return;
		return untrack(() => {
			if (passed !== undefined) kept.outdated.raw = true;
			return kept.outdated.raw ? undefined : kept.value;
		});
	}

	/**
	 * Whether readers follow `shown`. They need to only while the variable can change and the value
	 * stay the same. Otherwise the variable serves better, since a bound one outlives its component.
	 */
	isShown(passed: unknown): boolean {
		// A default with a getter is computed, and asking for it would compute it too early.
		const isPlain = !!this.prop && Object.hasOwn(this.prop, 'default');
		return passed === undefined || (isPlain && passed === this.prop!.default);
	}

	show(value: unknown): void {
		if (!this.shown) return;
		const [read, assign] = this.shown;
		// An older Svelte finds a derived's dependencies only by reading it.
		untrack(read);
		assign(value);
	}

	override get raw(): unknown {
		const value = this.source();
		if (value === undefined) return this.keptBeside(undefined);
		// Any value but the one that was written has been passed.
		if (this.kept && !Object.is(value, this.kept.raw?.value)) this.keptBeside(value);
		return value;
	}

	override set raw(value: unknown) {
		// A source that is computed only after the write would count as newer than it.
		const passed = peek(this.passed);
		// A variable that is out of date would take a write of its old value for no change.
		peek(this.source);
		this.assign(value);
		const wentToSource = !Object.is(passed, peek(this.passed));
		if (wentToSource || !this.isShown(passed)) return;

		// This is the value in its proxy, or the old one if a binding has refused it.
		const held = peek(this.source);
		// In the other order, a derived that is out of date would find the write itself, and tell nobody.
		this.show(held);
		if (passed === undefined) this.keep(held);
	}

	keep(value: unknown): void {
		this.kept ??= this.newState();
		const last = untrack(() => this.keptBeside(undefined));
		if (!Object.is(value, last)) this.kept.raw = { value, outdated: this.newState() };
	}

	override get value(): unknown {
		if (!this.shown || !this.runes!.tracking?.() || !this.isShown(peek(this.passed))) {
			return this.withDefault();
		}
		const [follow] = this.shown;
		follow();
		// The value is not the derived's, which has no errors, and stands still once its owner is gone.
		const raw = untrack(() => this.raw);
		return raw === undefined ? this.prop?.default : raw;
	}

	override set value(value: unknown) {
		super.value = value;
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
	cell.set = assignRaw;
	return cell;
}

function assignRaw(this: Variable, value: unknown): void {
	this.raw = value;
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
