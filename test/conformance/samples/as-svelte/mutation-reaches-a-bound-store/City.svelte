<script>
	import { Address } from './address.svelte.js';
	const form = $origin.component(Address);
</script>
<input bind:value={form.props.address.city} />
