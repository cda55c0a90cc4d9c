<script>
	const Part = $origin({}, function () { $effect.pre(() => () => log.push('effect')); });
	const Whole = $origin({ part: $origin.create(Part), n: 1 }, function () { return () => $origin.destroy(this.part); });
	let shown = $state(true);
</script>
{#if shown}{@const whole = $origin.create(Whole)}{whole.n}{/if}<button onclick={() => (shown = false)}>.</button>
