<script>
	const Price = $origin({
		props: $origin.props({ currency: 'EUR', format: $derived(new Intl.NumberFormat('en', { style: 'currency', currency: this.props.currency })) }),
		get text() { try { return this.props.format.format(1); } catch { return 'n/a'; } }
	});
	const price = $origin.component(Price);
</script>
{price.text}
