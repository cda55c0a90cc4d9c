<script>
	const Kid = $origin({ n: $state(1), get d() { return $derived(this.n * 2) } }, function () { return () => log.push('kid ended') });
	class Model { n = $state(1); d = $derived(this.n * 2) }
	const A = $origin({ props: $origin.props({ model: new Model() }) });
	const a = $origin.create(A);
	let show = $state(true);
</script>
{#if show}<i>{a.props.model.d}</i>{:else}<b>{a.props.model.d}</b>{/if}
<button id="t" onclick={() => show = false}>t</button><button id="n" onclick={() => a.props.model.n++}>n</button>
