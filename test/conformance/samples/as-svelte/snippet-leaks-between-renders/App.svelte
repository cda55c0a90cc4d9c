<script>
	import { request } from './who.js';
	const user = request.user;
	const table = $origin.create($origin({ columns: [{ cell: greeting }] }));
</script>
{#snippet greeting()}Hello {user}{/snippet}
{#each table.columns as column}{@render column.cell()}{/each}
