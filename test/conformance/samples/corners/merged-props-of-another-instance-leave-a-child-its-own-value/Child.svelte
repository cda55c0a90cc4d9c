<script>let { page = $bindable() } = $props();</script>
<button onclick={() => page++}>{page}</button>
