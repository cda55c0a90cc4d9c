<script>
	import K from './K.svelte'; import { onMount } from 'svelte';
	let p;
	const a = $origin.component($origin({ el: $state() }, function () { onMount(() => { log.push('init ' + this.el?.tagName) }); $effect(() => { log.push('effect ' + this.el?.tagName) }) }));
</script>
<p bind:this={a.el}><K /></p>
