<script>import W from './W.svelte'; let open = $state(false);</script><W bind:open onopen={(v) => log.push([v, open])} />
