<script lang="ts">
	import { Switch } from './Host.svelte';
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
