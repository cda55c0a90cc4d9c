<script lang="ts">
	import { Switch } from '#lib/switch.svelte.ts';
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
