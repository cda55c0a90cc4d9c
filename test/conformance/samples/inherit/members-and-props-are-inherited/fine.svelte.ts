import { Dial } from './base.svelte';
export const Fine = $origin([Dial], {
	props: $origin.props({ unit: 'mm', jump: 10 }),
	leap() { this.props.value += this.props.jump; this._turns++ }
});
