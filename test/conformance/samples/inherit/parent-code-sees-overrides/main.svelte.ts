import { Dial } from './base.svelte';
const Logged = $origin([Dial], { turn() { log.push('turn'); this.super.turn() } });
export const d = $origin.create(Logged);
