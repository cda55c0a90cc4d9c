<svelte:options customElement={{ tag: 'x-gauge', props: { max: { type: 'Number', reflect: true } } }} />
<script>
	let { max = 10 } = $props();
</script>
{max}
