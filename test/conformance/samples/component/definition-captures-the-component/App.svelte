<script>import Child from './Child.svelte';</script>
<Child factor={2} /> <Child factor={3} n={1} />
