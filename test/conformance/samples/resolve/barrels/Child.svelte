<script lang="ts">
	import { Toggle } from './lib';
	let s = $origin.component(Toggle);
</script>
<button onclick={() => s.flip()}>flip</button>
