import { Volume } from './volume.svelte';
let level = $state(1);
export const v = $origin.create(Volume, { level: $origin.bind(level), step: 2 });
export const get = () => level;
export const set = (n: number) => { level = n };
