<script>import Page from './Page.svelte'; let n = $state(1), on = $state(true);</script>
<button id="n" onclick={() => n++}>n</button><button id="off" onclick={() => (on = false)}>o</button>
{#if on}<svelte:boundary><p><Page {n} /></p>{#snippet pending()}...{/snippet}</svelte:boundary>{/if}
