import { Counter } from './counter.svelte.js';
import { Top } from './levels.svelte.js';

export function withValues(count) {
	const counter = $origin.create(Counter, { label: 'Items', count: count, step: 2 });
	return counter;
}

export const generic = withValues;

export function withState(initial) {
	let count = $state(initial);
	let settings = $state.raw({ label: 'Items', step: 2 });
	const counter = $origin.create(Counter, {
		label: settings.label,
		count: $origin.bind(count),
		step: settings.step
	});
	return counter;
}

export const inherited = () => new Top();

export const readProps = (counter) => counter.props.count + counter.props.step;
