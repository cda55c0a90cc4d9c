<script lang="ts">
	import { ByName, Extended } from './o.svelte';
	let d = $origin.component(ByName);
	const e = $origin.create(Extended);
</script>
<button onclick={() => d.show()}>{d.props.id} {d.props.title} {e.props.id} {e.props.open}</button>
