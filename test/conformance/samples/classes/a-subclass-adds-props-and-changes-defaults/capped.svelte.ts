import { Dial } from './dial.svelte.js';
export class Capped extends Dial {
	props = $origin.props([Dial], { max: $bindable(3), start: 7, step: $bindable(1) });
	describe() { return `${super.describe()} of ${this.props.max}`; }
	widen() { this.props.max++; this.props.step = 5; }
}
