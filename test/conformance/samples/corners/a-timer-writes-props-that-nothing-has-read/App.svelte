<script>import Copy from './Copy.svelte'; let shown = $state(true), open = $state(false);</script>
{#if shown}<Copy bind:open />{/if}<button onclick={() => (shown = false)}>{open}</button>
