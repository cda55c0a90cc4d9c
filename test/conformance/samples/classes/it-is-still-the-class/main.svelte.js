import { Dial } from './dial.svelte.ts';
export { Dial };
export const dial = $origin.create(Dial, { level: 2 });
