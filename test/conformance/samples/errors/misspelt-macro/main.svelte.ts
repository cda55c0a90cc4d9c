import { A } from './o.svelte';
export const a = $origin.crate(A);
