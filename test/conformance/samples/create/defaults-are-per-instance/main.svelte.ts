import { Volume } from './volume.svelte';
export const a = $origin.create(Volume), b = $origin.create(Volume);
