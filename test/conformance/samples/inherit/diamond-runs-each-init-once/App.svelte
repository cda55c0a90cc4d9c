<script lang="ts">
	import { Both } from './o.svelte';
	let both = $origin.component(Both);
</script>
{both.n}
