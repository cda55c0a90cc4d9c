import { SvelteURL } from 'svelte/reactivity';
import { Volume } from './volume.svelte';
export const list = [];
for (let i = 0; i < 3; i++) list.push($origin.create(Volume, { level: i, name: `v${i}` }));
export const url = new SvelteURL('http://localhost/a');
export const linked = $origin.create(Volume, { name: `${url}` });
export const early = $origin.create(Volume, { name: later });
const later = 'later';
