import { runesOf } from './cell.js';
import type { Origin, Raw, Runes, State } from './format.js';
import { attempt, peek, UNREADABLE } from './values.js';
import { Variable } from './variable.js';

interface Write {
	value: unknown;
	/** What the source gave at the time, unless it gives a new object on each read. */
	replaced: unknown;
	/** What the derived gave just after: before 5.35 a proxy, and on the server never `null`. */
	shown: unknown;
	dropped?: boolean;
}

/** A written prop that has no `$props()` variable. Its derived stands in for one. */
class Overridable extends Variable {
	#latest: State<Write>;
	#surelyWritten: boolean;
	/** Whether the derived has read its source. One that runs too early never runs again. */
	#hasValue = false;

	constructor(source: Raw, surelyWritten: boolean, runes: Runes) {
		super(
			() => this.#read(),
			(value) => this.#write(value),
			() => source.raw
		);
		this.#surelyWritten = surelyWritten;
		this.start(runes);
		this.#latest = this.newState();
	}

	/** If it only might be written, it is any live prop until it is, and so tells of a store's mutation. */
	override isShown(passed: unknown): boolean {
		return !this.set && (this.#surelyWritten || passed === undefined || !!this.#latest.raw);
	}

	/** A write outlasts a source that can no longer be read. */
	override unwritten(passed: unknown): unknown {
		this.#hasValue = passed !== UNREADABLE;
		return passed === UNREADABLE ? peek(() => this.#latest.raw!.value) : super.unwritten(passed);
	}

	/** `#write` has done this. Before Svelte 5.35, a second time would give the derived another proxy. */
	override show(): void {}

	#read(): unknown {
		const write = this.#latest.raw;
		if (!write || write.dropped) return this.#readSource();
		// Svelte drops what is assigned to a derived as soon as state that the derived reads changes.
		// In a teardown, an older one also does if that state has merely been read, so this comes first.
		const [shown] = this.shown!;
		const isHeld = Object.is(shown(), write.shown);
		const value = attempt(this.passed);
		if (value === UNREADABLE) return write.value;
		if (!isHeld || (this.runes!.isReactive && Object.is(value, write.value))) return value;
		// Plain variables, and all state on the server, tell nobody of a change: compare them.
		write.dropped = write.replaced !== UNREADABLE && !Object.is(value, write.replaced);
		return write.dropped ? value : write.value;
	}

	/** In an outro the source may throw, while the derived holds still, as one by hand would. */
	#readSource(): unknown {
		try {
			return this.passed();
		} catch (error) {
			// If the derived is still running, this runs it again, and it finds no value either.
			const last = this.#hasValue && this.shown![0]();
			if (!this.#hasValue) throw error;
			return last;
		}
	}

	#write(value: unknown): void {
		if (Object.is(value, peek(this.source))) return;
		// An older Svelte's server computes a derived as it is made, so there it waits until now.
		this.derive();
		const given = peek(this.passed);
		const replaced = Object.is(given, peek(this.passed)) ? given : UNREADABLE;
		const write: Write = { value, replaced, shown: value };
		this.#latest.raw = write;
		super.show(value);
		const [shown] = this.shown!;
		write.shown = peek(shown);
	}
}

/** An origin's `hold`: lets a prop that follows `source` keep a write until that changes. */
export function overridable(this: Origin, source: Raw, surelyWritten = true): Variable {
	return new Overridable(source, surelyWritten, runesOf(this));
}
