<script>
	import { Theme } from './theme.svelte.js';
	const { color, Text, change } = $origin.create(Theme);
</script>
<button style:color on:click={change}><Text>a</Text><Text /></button>
