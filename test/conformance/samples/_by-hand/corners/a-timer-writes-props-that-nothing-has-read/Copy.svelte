<script>
	let { done = $bindable(false), open = $bindable(false), tries = 0 } = $props();
	// Svelte has no value for a written prop that was never read.
	(() => tries)();
	log.push({ get props() { return { done, open, tries }; }, finish() { done = open = true; tries++; } });
</script>
