import { Watcher } from './o.svelte';
export const w = $origin.create(Watcher);
