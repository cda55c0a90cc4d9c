import { Base } from './o.svelte.js';
const Kid = $origin([Base], { add() { this.super.ad(); } });
export const x = $origin.create(Kid);
