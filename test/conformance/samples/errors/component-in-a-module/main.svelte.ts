import { A } from './o.svelte';
export const a = $origin.component(A);
