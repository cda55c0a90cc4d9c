<script>import Child from './Child.svelte';</script>
<Child name="n" level={1} title="t" />
