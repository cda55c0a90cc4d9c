import { Volume } from './volume.svelte';
export const v = $origin.create(Volume, { level: 5 });
