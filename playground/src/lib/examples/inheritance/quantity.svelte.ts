import { Counter } from '../counter/counter.svelte.js';

/** A counter that remembers its earlier counts. */
const Undoable = $origin([Counter], {
	_history: $state([] as number[]),

	get canUndo() {
		return this._history.length > 0;
	},

	set(count: number) {
		if (count !== this.props.count) this._history.push(this.props.count);
		this.super.set(count);
	},
	undo() {
		this.super.set(this._history.pop() ?? this.props.count);
	}
});

/** An undoable counter that stays within limits. */
export const Quantity = $origin([Undoable], {
	props: $origin.props({ min: 0, max: 10 }),

	// Counter's `increment` and `decrement` call `this.set`, so they come through here.
	set(count: number) {
		this.super.set(Math.min(Math.max(count, this.props.min), this.props.max));
	}
});
