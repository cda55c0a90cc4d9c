<svelte:options customElement={{ tag: 'x-lamp', props: { lit: { reflect: true } } }} />
<script>
	const lamp = $origin.component($origin({ props: $origin.props({ lit: false }) }));
</script>
{lamp.props.lit ? 'on' : 'off'}
