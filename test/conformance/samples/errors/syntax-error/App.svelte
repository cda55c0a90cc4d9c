<p>before</p>
<script lang="ts">
	import { A } from './o.svelte';
	let a = $origin.component(A;
</script>
