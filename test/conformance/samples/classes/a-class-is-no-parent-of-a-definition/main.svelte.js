import { Dial } from './dial.svelte.ts';
export const Kid = $origin([Dial], {});
