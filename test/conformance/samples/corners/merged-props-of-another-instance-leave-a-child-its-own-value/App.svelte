<script>
	import Child from './Child.svelte';
	const Table = $origin({ props: $origin.props({ page: 1 }) });
	const table = $origin.create(Table, { page: 3 });
</script>
<Child {...$origin.merge(table.props)} /> {table.props.page}
