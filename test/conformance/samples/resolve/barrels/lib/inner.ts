export * from './index';
export { Switch as Toggle } from './switch.svelte';
