<script lang="ts">
	import { Fine } from './fine.svelte';
	let d = $origin.component(Fine);
</script>
<button onclick={() => { d.turn(); d.leap() }}>{d.reading} {d._turns}</button>
