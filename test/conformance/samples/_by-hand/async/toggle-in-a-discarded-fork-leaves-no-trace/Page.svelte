<script>
	import { fork } from 'svelte';
	let { n = 0, open = $bindable(false) } = $props();
	const toggle = () => (open = !open);
	let preload;
</script>
<button id="hover" onclick={() => (preload = fork(toggle))}>h</button><button id="leave" onclick={() => preload.discard()}>l</button><button id="press" onclick={toggle}>p</button>
<b>{#if open}open{:else}shut{/if}</b>
