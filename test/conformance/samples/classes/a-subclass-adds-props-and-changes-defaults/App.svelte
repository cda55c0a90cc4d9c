<script>import Capped from './Capped.svelte'; let level = $state(1), max = $state(9);</script>
<Capped bind:level bind:max /><p>{level} {max}</p>
