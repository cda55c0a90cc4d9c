<script module lang="ts">
	const Flag = $origin({ props: $origin.props({ on: $bindable(false) }), flip() { this.props.on = !this.props.on } });
</script>
<script lang="ts">
	const Label = $origin({ props: $origin.props({ label: 'flag' }) });
	let flag = $origin.component(Flag);
	let label = $origin.component(Label);
</script>
<button onclick={() => flag.flip()}>{label.props.label}</button>
