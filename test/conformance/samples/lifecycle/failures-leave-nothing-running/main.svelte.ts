import { Probe, Watcher } from './o.svelte';
export const BadInit = $origin([Probe, Watcher], {}, function () { throw new Error('in init') });
const BadCleanup = $origin([Probe], {}, function () { return () => { throw new Error('in cleanup') } });
export const endBadly = () => $origin.destroy($origin.create(BadCleanup));
