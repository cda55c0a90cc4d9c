import { Dial } from './base.svelte';
const Loud = $origin([Dial], {
	turn() { this.super.turn(); this.super.props.value += 10 },
	get reading() { return $derived(this.super.reading + '!') }
});
let value = $state(0);
export const d = $origin.create(Loud, { value: $origin.bind(value) });
