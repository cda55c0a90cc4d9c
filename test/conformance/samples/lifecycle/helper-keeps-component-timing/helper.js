import { Mounted } from './mounted.svelte';
export const make = () => Mounted();
