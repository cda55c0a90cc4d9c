<script>import Wrap from './Wrap.svelte'; let value = $state();</script>
<Wrap bind:value /><p>{value}</p>
