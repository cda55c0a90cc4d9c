import { Dial } from './dial.svelte.ts';
export class Resets extends Dial { reset() { this.props.level = 100; } }
