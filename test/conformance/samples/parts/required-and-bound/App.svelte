<script>import Tab from './Tab.svelte'; let open = $state(false);</script>
<Tab name="a" bind:open /> {open}
