import { B } from './b.svelte';
export const A = () => $origin([B()], {});
