<script>
	import { Thread, wait } from './o.svelte.js';
	import Count from './Count.svelte';
	let { id } = $props();
	$origin.provide($origin.create(Thread, { comments }));
	const comments = $derived(await wait(Array(id).fill('c')));
</script>
{#if comments}<Count />{/if}
