<script>
	const k = $origin.component($origin({ props: { size: 1 } }));
</script>
{k.props.size}
