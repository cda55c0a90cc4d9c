<script lang="ts">
	import { Cell } from './g.svelte';
	const cell = $origin.component(Cell<number>());
</script>
{cell.grid.rows.length}
