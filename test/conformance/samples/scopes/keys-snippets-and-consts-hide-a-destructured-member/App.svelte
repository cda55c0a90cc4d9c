<script>
	import { Volume } from './volume.svelte.js';
	export let list = [1, 2];
	const { percent, raise } = $origin.create(Volume);
</script>
{#snippet own(percent)}{percent}{/snippet}
{#snippet outer(shown = percent)}{shown}{/snippet}
<button on:click={raise}>{percent}</button>
{#each list as percent (percent)}{percent}{/each}
{#if list}{@const percent = 'const'}{percent}{/if}
{#if !list}{@const percent = 'const'}{percent}{:else}{percent}{/if}
{@render own('own')} {@render outer()}
