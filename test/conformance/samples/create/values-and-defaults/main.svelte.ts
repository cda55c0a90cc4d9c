import { Volume } from './volume.svelte';
export const a = $origin.create(Volume, { level: 7 });
export const b = $origin.create(Volume);
