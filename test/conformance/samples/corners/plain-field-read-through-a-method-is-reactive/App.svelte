<script>
	const Direct = $origin({ rate: 2, get total() { return $derived(this.rate * 10); } });
	const Via = $origin({ rate: 2, calc() { return this.rate * 10; }, get total() { return $derived(this.calc()); } });
	const all = [$origin.create(Direct), $origin.create(Via)];
</script>
<button onclick={() => all.forEach((x) => (x.rate = 3))}>{all[0].total} {all[1].total}</button>
