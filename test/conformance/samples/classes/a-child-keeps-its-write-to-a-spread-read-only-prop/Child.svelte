<script>let { step = $bindable(), level = $bindable() } = $props();</script>
<button onclick={() => { step++; level++; }}>{step}</button>
