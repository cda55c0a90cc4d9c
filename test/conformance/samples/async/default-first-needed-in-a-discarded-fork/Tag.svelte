<script>
	const Tag = $origin({ props: $origin.props({ name: '', label: `Add ${this.props.name}` }) });
	const tag = $origin.component(Tag);
</script>
<b>{#if tag.props.label}{tag.props.label}{/if}</b>
