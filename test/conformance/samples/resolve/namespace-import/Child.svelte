<script lang="ts">
	import * as lib from './lib/switch.svelte';
	let s = $origin.component(lib.Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
