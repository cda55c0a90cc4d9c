<script lang="ts">
	import { Switch } from '@ui/switch.svelte';
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
