<script>let { children } = $props(); let open = $state(false);</script>
<button id="open" onclick={() => (open = true)}>+</button>{#if open}{@render children()}{/if}
