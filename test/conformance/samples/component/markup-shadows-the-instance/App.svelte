<script>
	import { Volume } from './volume.svelte';
	const volume = $origin.component(Volume);
	const others = [{ props: { name: 'each' } }];
</script>
{#snippet show(volume)}{volume.props.name}{/snippet}
{#each others as volume}{volume.props.name}{/each}
{#if true}{@const volume = { props: { name: 'const' } }}{volume.props.name}{/if}
{@render show({ props: { name: 'snippet' } })} {(volume.props).name} volume.props.name
