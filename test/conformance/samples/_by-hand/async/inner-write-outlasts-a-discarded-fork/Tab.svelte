<script>
	let { title = '' } = $props();
</script>
<button id="rename" onclick={() => (title = 'mine')}>{title}</button>
<button id="save" onclick={() => log.push(title)}>save</button>
{#if title === 'next'}(new){/if}
