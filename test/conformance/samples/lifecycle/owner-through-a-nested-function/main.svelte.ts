import { Probe } from './o.svelte';
const Parent = $origin({
	props: $origin.props({ kid: $origin.create(Probe, { name: 'default' }) }),
	fields: [1].map(function () { return $origin.create(Probe, { name: 'field' }) }),
	add() { function make() { return $origin.create(Probe, { name: 'method' }) } make() },
	later: () => ({ make() { return $origin.create(Probe, { name: 'late' }) } })
}, function () { return () => log.push('end parent') });
const Outer = $origin({ parent: $origin.create(Parent) });
export const outer = $origin.create(Outer);
export const stop = () => $origin.destroy(outer);
