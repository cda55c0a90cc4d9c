<script lang="ts">
	import { Pane } from './o.svelte';
	const WIDTH = 'wrong';
	let pane = $origin.component(Pane);
</script>
{pane.props.format(pane.props.width)} {pane.props.height} {WIDTH}
