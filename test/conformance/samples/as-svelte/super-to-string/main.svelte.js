import { Base } from './o.svelte.js';
const Kid = $origin([Base], { toString() { return 'kid ' + this.super.toString(); }, toJSON() { return { ...this.super.toJSON(), kind: 'kid' }; } });
export const x = $origin.create(Kid);
