import { Volume } from './volume.svelte';
let v = $state(1), value = $state('a');
export const x = $origin.create(Volume, { level: $origin.bind(v), name: $origin.bind(value) });
export const read = () => [v, value];
