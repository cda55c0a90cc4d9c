<script>
	let { name } = $props();
	const tag = $origin.component($origin({ props: $origin.props({ body: plain }) }));
</script>
{#snippet plain()}({name}){/snippet}
{@render tag.props.body()}
