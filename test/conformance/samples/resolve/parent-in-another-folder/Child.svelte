<script lang="ts">
	import { Sub } from './deep/er/sub.svelte';
	let s = $origin.component(Sub);
</script>
<button onclick={() => s.flip()}>flip</button>
