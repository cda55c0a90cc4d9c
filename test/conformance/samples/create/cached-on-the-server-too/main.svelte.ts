import { Volume } from './volume.svelte';
let calls = 0, n = $state(1);
export const v = $origin.create(Volume, { tags: [String(calls)], name: String(log.push('run')), step: n * 2 });
export const bump = () => n++;
