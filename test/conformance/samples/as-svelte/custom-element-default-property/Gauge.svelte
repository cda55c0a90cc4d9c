<svelte:options customElement={{ tag: 'x-gauge', props: { max: { type: 'Number', reflect: true } } }} />
<script>
	const gauge = $origin.component($origin({ props: $origin.props({ max: 10 }) }));
</script>
{gauge.props.max}
