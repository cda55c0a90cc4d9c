import { Counter } from './counter.svelte.js';
import { FixedCounter } from './fixed.svelte.js';
import { Top } from './levels.svelte.js';

export const withValues = (count) => new FixedCounter({ label: 'Items', count, step: 2 });

export const generic = withValues;

export function withState(initial) {
	let count = $state(initial);
	let settings = $state.raw({ label: 'Items', step: 2 });
	return new Counter(
		() => settings.label,
		() => count,
		(value) => (count = value),
		() => settings.step
	);
}

export const inherited = () => new Top();

/** With a `props` object that can be spread, as an instance of an origin has. */
export function withProps(initial) {
	let count = $state(initial);
	let settings = $state.raw({ label: 'Items', step: 2 });
	const counter = withState(initial);
	counter.props = {
		get label() {
			return settings.label;
		},
		get count() {
			return count;
		},
		set count(value) {
			count = value;
		},
		get step() {
			return settings.step;
		}
	};
	return counter;
}
