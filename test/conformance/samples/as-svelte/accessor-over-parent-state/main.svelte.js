import { Base } from './o.svelte.js';
const Capped = $origin([Base], { get n() { return this.super.n; }, set n(v) { this.super.n = Math.min(v, 1); } });
export const x = $origin.create(Capped);
