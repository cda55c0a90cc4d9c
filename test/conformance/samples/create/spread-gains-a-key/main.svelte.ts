import { Volume } from './volume.svelte';
let extra = $state({});
export const v = $origin.create(Volume, { name: 'first', ...extra });
export const set = (to) => { extra = to };
