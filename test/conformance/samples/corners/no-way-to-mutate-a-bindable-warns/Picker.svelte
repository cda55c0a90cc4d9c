<script>let { value = $bindable() } = $props();</script>
<button id="bind" onclick={() => (value = [])}>b</button>
