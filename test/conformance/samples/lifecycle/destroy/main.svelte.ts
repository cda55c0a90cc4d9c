import { Probe, Watcher } from './o.svelte';
export const p = $origin.create(Probe), w = $origin.create(Watcher);
export const stop = () => { $origin.destroy(p); $origin.destroy(w) };
