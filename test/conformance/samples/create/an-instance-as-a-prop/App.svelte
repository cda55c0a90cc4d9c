<script>
	const Kid = $origin({}, function () { log.push('init'); return () => log.push('end') });
	const A = $origin({ props: $origin.props({ kid: undefined }) });
	const a = $origin.create(A, { kid: $origin.create(Kid) });
	let show = $state(true);
</script>
{#if show}{typeof a.props.kid}{/if}<button onclick={() => show = !show}>t</button>
