<script>
	import Page from './Page.svelte';
	let id = $state(1), on = $state(true);
</script>
<button id="id" onclick={() => id++}>i</button><button id="off" onclick={() => (on = false)}>o</button>
{#if on}<svelte:boundary><p><Page {id} /></p>{#snippet pending()}...{/snippet}</svelte:boundary>{/if}
