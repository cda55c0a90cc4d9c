<script lang="ts">
	import { Box } from './o.svelte';
	const box = $origin.create(Box);
</script>
<button onclick={box.fill}>{box.a}|{box.b}|{box.c.n}|{box.d[0]}</button>
