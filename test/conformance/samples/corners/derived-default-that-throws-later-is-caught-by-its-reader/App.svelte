<script>import Price from './Price.svelte'; let shown = $state(false);</script>
<button aria-label="a" onclick={() => (shown = true)}></button>
<svelte:boundary>{#if shown}<Price currency="?" />{/if}{#snippet failed()}failed{/snippet}</svelte:boundary>
