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

export const readProps = (counter) => counter.count + counter.step;
