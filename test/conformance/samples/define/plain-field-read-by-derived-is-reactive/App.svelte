<script lang="ts">
	import { Door } from './o.svelte';
	const door = $origin.create(Door);
</script>
<button onclick={door.enter}>{door.sign}</button>
