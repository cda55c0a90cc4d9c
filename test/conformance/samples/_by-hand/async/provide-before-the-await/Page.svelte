<script>
	import { setContext } from 'svelte';
	import Count from './Count.svelte';
	const wait = (v) => new Promise((r) => setTimeout(r, 1, v));
	let { id } = $props();
	setContext('thread', { get count() { return comments.length; } });
	const comments = $derived(await wait(Array(id).fill('c')));
</script>
{#if comments}<Count />{/if}
