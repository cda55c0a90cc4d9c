import { A } from './o.svelte';
export const a = $origin.create(A, { n: $origin.bind(1 + 1) });
