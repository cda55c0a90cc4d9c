<script lang="ts">
	import { Grid } from './g.svelte';
	import Inner from './Inner.svelte';
	const grid = $origin.provide($origin.create(Grid<number>()));
	grid.rows.push(1, 2);
</script>
<Inner />
