<script>
	const Peak = $origin({
		n: $state(1), _best: 0,
		_note(v) { this._best = v; },
		get best() { if (this.n > this._best) this._note(this.n); return $derived(Math.max(this.n, this._best)); }
	});
	const p = $origin.create(Peak);
</script>
{p.best}
