<script lang="ts">
	import { Switch as Base } from './lib/switch.svelte.ts';
	let s = $origin.component(Base);
</script>
<button onclick={() => s.flip()}>flip</button>
