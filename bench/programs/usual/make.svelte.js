import { Counter } from './counter.svelte.js';
import { Top } from './levels.svelte.js';

export function withValues(initial) {
	let count = $state(initial);
	return new Counter({
		label: 'Items',
		get count() {
			return count;
		},
		set count(value) {
			count = value;
		},
		step: 2
	});
}

export const generic = withValues;

export function withState(initial) {
	let count = $state(initial);
	let settings = $state.raw({ label: 'Items', step: 2 });
	return new Counter({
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
	});
}

export const inherited = () => new Top();

export const readProps = (counter) => counter.props.count + counter.props.step;
