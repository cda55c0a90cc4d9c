<script lang="ts">
	import { Parent } from './parent.svelte';
	let parent = $origin.component(Parent);
</script>
<button onclick={() => parent.add()}>add</button>
