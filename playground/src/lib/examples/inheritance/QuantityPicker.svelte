<script lang="ts">
	import { Quantity } from './quantity.svelte.js';

	const quantity = $origin.component(Quantity);
</script>

<div class="row">
	<button aria-label="Fewer" onclick={quantity.decrement}>−</button>
	<span class="figure">{quantity.props.count}</span>
	<button aria-label="More" onclick={quantity.increment}>+</button>
	<button aria-disabled={!quantity.canUndo} onclick={quantity.undo}>Undo</button>
</div>
