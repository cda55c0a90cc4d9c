<script>
	const Count = $origin({
		n: 0,
		bump() { this.n++; },
		get handlers() { return { onclick: () => this.bump() }; },
		get twice() { return $derived(this.n * 2); }
	});
	const count = $origin.create(Count);
</script>
<button {...count.handlers}>{count.twice}</button>
