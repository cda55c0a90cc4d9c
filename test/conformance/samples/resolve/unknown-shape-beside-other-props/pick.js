import { Switch } from './lib/switch.svelte';
export const pick = () => [Switch][0];
