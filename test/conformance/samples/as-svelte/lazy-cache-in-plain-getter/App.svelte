<script>
	const Price = $origin({
		amount: $state(1),
		_format: undefined,
		get format() { return (this._format ??= new Intl.NumberFormat('en')); },
		get ready() { return $derived(this._format !== undefined && this.amount > 0); }
	});
	const price = $origin.create(Price);
</script>
{price.format.format(price.amount)} {price.ready}
