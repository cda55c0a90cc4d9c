import { Dial } from './base.svelte';
const faster = (Parent) => $origin([Parent], { turn() { this.super.turn(); this.props.value++ } });
export const kit = { Fast: faster(faster(Dial)) };
