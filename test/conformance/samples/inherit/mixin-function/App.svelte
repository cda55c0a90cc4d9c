<script>import Child from './Child.svelte'; let value = $state(0);</script>
<Child bind:value /> {value}
