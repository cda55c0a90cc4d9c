<script>
	let { on, ...rest } = $props();
</script>
<button {...rest} onclick={() => (on = 'set')}>{on} {Object.entries({ on: 'given' })} {Object.keys(rest)}</button>
