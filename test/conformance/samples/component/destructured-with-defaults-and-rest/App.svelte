<script>import Child from './Child.svelte'; let name = $state('a');</script>
<Child {name} /><input bind:value={name} />
