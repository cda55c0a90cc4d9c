import { Dial } from './dial.svelte.ts';
export class Knob extends [Dial].at(0) { props = $origin.props({ on: $bindable(false) }); }
export const deepest = (depth) => (depth ? deepest(depth - 1) : Knob);
