<script module>class Badge { props = $origin.props({ label: 'new' }); }</script>
<script>
	const { label } = $origin.component(Badge).props;
	const loud = label.toUpperCase();
</script>
{loud}
