<script>import Child from './Child.svelte';</script>
<Child on={true} />
