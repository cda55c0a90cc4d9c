import { Switch as Parent } from '../../lib/switch.svelte';
export const Sub = $origin([Parent], {});
