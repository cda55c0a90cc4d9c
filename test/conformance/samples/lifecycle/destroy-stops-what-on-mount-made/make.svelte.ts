import { Watcher } from './o.svelte';
export const List = $origin({ add() { return $origin.create(Watcher) } });
