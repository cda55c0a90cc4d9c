<script lang="ts">
	import QuantityPicker from './QuantityPicker.svelte';

	let seats = $state(4);
</script>

<QuantityPicker bind:count={seats} step={2} min={2} max={8} />

<p class="note">Tables seat 2 to 8. Yours is for <output>{seats}</output>.</p>
