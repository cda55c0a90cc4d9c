<svelte:options customElement="x-bell" />
<script>
	const bell = $origin.component($origin({ ring() { $host().dispatchEvent(new window.CustomEvent('ring')); } }));
</script>
<button onclick={bell.ring}>ring</button>
