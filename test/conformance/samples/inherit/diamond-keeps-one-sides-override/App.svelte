<script>import Child from './Child.svelte'; let p = $state();</script>
<Child bind:p /> {p}
