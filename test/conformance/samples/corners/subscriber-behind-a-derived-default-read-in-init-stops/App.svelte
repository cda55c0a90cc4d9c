<script>
	import { source } from './source.js';
	const Grid = $origin({ props: $origin.props({ gap: $derived(source.current * 2) }), first: $state(this.props.gap) });
	const grid = $origin.component(Grid);
</script>
{grid.first}
