export { Volume } from './volume.svelte';
