import { deriveAlone, runes, type Cell } from './cell.js';
import type { Derived } from './format.js';
import { attempt, peek, UNREADABLE } from './values.js';
import { Variable } from './variable.js';

interface Write {
	value: unknown;
	/** What the source gave at the time, unless it gives a new object on each read. */
	replaced: unknown;
	dropped?: boolean;
}

/**
 * A written prop that has no `$props()` variable. It keeps a write until its source changes. If it
 * only might be written, it acts as an unwritten prop until it is, and so tells of a store's mutation.
 */
export function overridable(source: Cell, surelyWritten = true): Variable {
	const passed = () => source.raw;
	const latest = new runes.State() as { raw: Write | undefined };

	// Svelte drops what is assigned to a derived as soon as state that the derived reads changes.
	const watchSource = (): boolean => (attempt(passed), false);
	let unchanged: Derived<boolean> | undefined;

	function get(): unknown {
		const write = latest.raw;
		if (!write || write.dropped) return passed();
		const value = attempt(passed);
		if (value === UNREADABLE) return write.value;
		const [isUnchanged] = unchanged!;
		if (!isUnchanged()) return value;
		// Plain variables, and all state on the server, tell nobody of a change: compare them.
		write.dropped = write.replaced !== UNREADABLE && !Object.is(value, write.replaced);
		return write.dropped ? value : write.value;
	}

	function assign(value: unknown): void {
		const held = peek(get);
		if (Object.is(value, held) || (held === undefined && variable.isPlainDefault(value))) return;
		const replaced = peek(passed);
		unchanged ??= deriveAlone(watchSource) ?? runes.derive(watchSource);
		const [isUnchanged, setUnchanged] = unchanged;
		// An older Svelte finds a derived's dependencies only by reading it.
		peek(isUnchanged);
		setUnchanged(true);
		latest.raw = { value, replaced: Object.is(replaced, peek(passed)) ? replaced : UNREADABLE };
	}

	const variable = new Variable(get, assign, passed);
	// Svelte's variable tells its readers only of a new value. This one does not compare.
	variable.mayRepeat = () => surelyWritten || !!latest.raw;
	return variable;
}
