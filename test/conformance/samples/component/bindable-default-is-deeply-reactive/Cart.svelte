<script lang="ts">
	import { Basket } from './o.svelte';
	let basket = $origin.component(Basket);
</script>
<button onclick={() => basket.add()}>{basket.props.items.length}</button>
