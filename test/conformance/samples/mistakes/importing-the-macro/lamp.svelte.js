import { $origin } from 'svelte-origin';
export const Lamp = $origin({});
