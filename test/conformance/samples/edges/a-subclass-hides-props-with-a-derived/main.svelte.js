import { Trigger } from './trigger.svelte.js';
class Toggle extends Trigger { props = $derived({ role: 'button' }); }
export const toggle = $origin.create(Toggle);
