<script>import Child from './Child.svelte'; let level = $state(1);</script>
<Child bind:level /> {level}
