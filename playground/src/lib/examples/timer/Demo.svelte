<script lang="ts">
	import Timer from './Timer.svelte';

	let mounted = $state(true);
	let counted = $state(0);
</script>

<label class="row"><input type="checkbox" bind:checked={mounted} /> Mount the timer</label>

{#if mounted}
	<Timer seconds={30} onend={(elapsed: number) => (counted = elapsed)} />
{:else}
	<output>Cleaned up after {counted} s.</output>
{/if}
