import { Switch } from './lib/switch.svelte';
export const registry = new Map([['switch', Switch]]);
