<script>
	import { A } from './o.svelte';
	function make() { return $origin.component(A) }
</script>
