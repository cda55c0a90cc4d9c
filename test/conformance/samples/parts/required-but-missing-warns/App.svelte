<script>import Tab from './Tab.svelte';</script>
<Tab open={true} />
