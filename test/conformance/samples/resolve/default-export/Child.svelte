<script lang="ts">
	import Switch from './d.svelte';
	let s = $origin.component(Switch);
</script>
<button onclick={() => s.flip()}>flip</button>
