<script lang="ts">
	import { Volume } from './volume.svelte';
	const unit = 'dB';
	let volume = $origin.component(Volume)
	let before = 1, {
		// a comment
		format = (n: number) => {
			const text = `${n}
${unit}`
			return text
		},
		other = $origin.create(Volume,
			{ level: 1 })
	}: {
		format?: (n: number) => string
		other?: any
	} = $props(), after = 2;
</script>
{format(volume.props.level)} {other.percent} {before}{after}
