import { Probe } from './o.svelte';
export const Parent = $origin({
	field: $origin.create(Probe, { name: 'field' }),
	add() { $origin.create(Probe, { name: 'late' }) }
});
