<script>
	const Tags = $origin({ props: $origin.props({ draft: $bindable() }) });
	let { draft = $bindable({}) } = $props();
	const tags = $origin.component(Tags);
</script>
{#each [] as draft}{draft}{:else}<button onclick={() => (tags.props.draft.n += 1)}>+</button>{/each}
