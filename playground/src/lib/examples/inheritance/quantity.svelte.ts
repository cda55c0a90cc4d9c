import { Counter } from '../counter/counter.svelte.js';

/** A counter that remembers its earlier counts. It inherits the props as they are. */
class Undoable extends Counter {
	#history = $state<number[]>([]);
	canUndo = $derived(this.#history.length > 0);

	override set(count: number) {
		if (count !== this.props.count) this.#history.push(this.props.count);
		super.set(count);
	}

	undo = () => super.set(this.#history.pop() ?? this.props.count);
}

/** An undoable counter that stays within limits. */
export class Quantity extends Undoable {
	override props = $origin.props([Undoable], { min: 0, max: 10 });

	// Counter's `increment` and `decrement` call `this.set`, so they come through here.
	override set(count: number) {
		super.set(Math.min(Math.max(count, this.props.min), this.props.max));
	}
}
