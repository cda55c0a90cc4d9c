<script lang="ts">
	import { Tagged } from './o.svelte';
	let tag = $origin.component(Tagged);
</script>
{tag.props.id}/{tag.props.id}
