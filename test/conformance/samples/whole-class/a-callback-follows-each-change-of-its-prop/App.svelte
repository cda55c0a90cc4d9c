<script>import Fold from './Fold.svelte'; let open = $state(false);</script>
<Fold bind:open onOpenChange={(to) => log.push(`${to} ${open}`)} /><a href="#x" onclick={() => (open = false)}>x</a>
