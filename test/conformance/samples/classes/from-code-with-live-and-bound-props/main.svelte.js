import { Dial } from './dial.svelte.ts';
export const outer = $state({ step: 1, level: 4 });
export const dial = $origin.create(Dial, { step: outer.step * 10, level: $origin.bind(outer.level) });
