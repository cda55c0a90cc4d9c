import { A } from './main.svelte';
export const B = () => $origin([A], {});
