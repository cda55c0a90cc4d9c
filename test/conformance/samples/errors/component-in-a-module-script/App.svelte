<script module>
	import { A } from './o.svelte';
	const a = $origin.component(A);
</script>
