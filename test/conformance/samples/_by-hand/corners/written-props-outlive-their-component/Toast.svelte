<script>
	let { open = $bindable(false), count = 0, note = $bindable('none'), onmade } = $props();
	(() => onmade({ get props() { return { open, count, note }; }, bump() { open = !open; count++; note += '!'; } }))();
</script>
