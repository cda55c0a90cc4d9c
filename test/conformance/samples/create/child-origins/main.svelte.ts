import { Volume } from './volume.svelte';
const Mixer = $origin({
	props: $origin.props({ level: $bindable(2) }),
	left: $origin.create(Volume, { name: 'left' }),
	right: $state(undefined) as undefined | $origin.Of<typeof Volume>,
	extra() { return $origin.create(Volume, { level: this.props.level }) }
}, function () {
	this.right = $origin.create(Volume, { level: $origin.bind(this.props.level) });
});
export const a = $origin.create(Mixer), b = $origin.create(Mixer);
