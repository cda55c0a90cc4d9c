<script lang="ts">
	import { Pick } from './pick.svelte';
	let pick = $origin.component(Pick);
</script>
<button onclick={() => pick.choose()}>pick</button>
