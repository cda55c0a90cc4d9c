import { Volume } from './volume.svelte';
export const shared = $state({ name: 'a', step: 5 });
export const spread = $origin.create(Volume, { level: 1, ...shared, step: 2 });
export const whole = $origin.create(Volume, shared);
