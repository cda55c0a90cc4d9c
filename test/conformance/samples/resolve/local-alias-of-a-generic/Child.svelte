<script lang="ts">
	import { Generic } from './g.svelte';
	const OfText = Generic<string>;
	let s = $origin.component(OfText());
</script>
<button onclick={() => s.flip()}>flip</button>
