import { Dial } from './o.svelte.js';
export const transport = { encode: (v) => v instanceof Dial && [v.turns] };
export const dial = $origin.create(Dial);
