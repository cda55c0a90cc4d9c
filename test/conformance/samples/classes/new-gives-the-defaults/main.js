export { Dial } from './dial.svelte.ts';
