<script>
	const Fold = $origin({ props: $origin.props({ open: $bindable(false) }), flip() { this.props.open = !this.props.open; } });
	const fold = $origin.component(Fold);
</script>
<button onclick={fold.flip}>b</button>{#if fold.props.open}open{/if}
