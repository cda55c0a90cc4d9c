import { Dial } from './dial.svelte.ts';
// Its parent's methods would go on reading the props that this one hides.
class Fixed extends Dial { props = { step: 1, level: 5 }; }
export const make = () => $origin.create(Fixed);
