<script lang="ts">
	import { Generic } from './g.svelte';
	let s = $origin.component(Generic<string>);
</script>
<button onclick={() => s.flip()}>flip</button>
