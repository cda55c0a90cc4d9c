<script lang="ts">
	import { Group } from './ctx.svelte';
	import Item from './Item.svelte';
	let group = $origin.component(Group);
</script>
{group.n} <Item />
