<script module lang="ts">
	import { Switch } from './lib/switch.svelte';
</script>
<script lang="ts">
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
