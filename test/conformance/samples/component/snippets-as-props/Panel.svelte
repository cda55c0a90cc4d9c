<script lang="ts">
	import { Card } from './o.svelte';
	let card = $origin.component(Card);
</script>
{@render card.props.children?.()} {@render card.props.footer?.(2)}
