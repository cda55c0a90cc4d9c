import { Held } from './held.svelte.js';
export class Caption extends Held {
	props = $origin.props({ text: 'none' });
	constructor() { super(() => this.props.text); }
}
