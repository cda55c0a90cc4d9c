<script>
	let { name = 'main', level = $bindable(3) } = $props();
	const percent = $derived(level * 10);
</script>
{#each [] as name, level}{name}{level}{:else}<button onclick={() => level++}>{name} {level} {percent}</button>{/each}
