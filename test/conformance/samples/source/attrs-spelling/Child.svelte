<script lang="ts">
	import { Old } from './o.svelte';
	type $$Props = $attrs.Of<typeof Old>;
	let old = $attrs.origin(Old);
</script>
<button onclick={() => old.bump()}>{old.props.name}</button>
