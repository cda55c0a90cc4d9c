import * as all from './switch.svelte.js';
export * as switches from './again.js';
export default all;
