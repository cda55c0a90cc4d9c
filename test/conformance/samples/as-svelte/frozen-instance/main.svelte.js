import { Base } from './o.svelte.js';
export const x = Object.freeze($origin.create(Base));
