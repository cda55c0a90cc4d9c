<script>
	import { Address } from './address.svelte.js';
	const form = $origin.component(Address);
</script>
<button onclick={() => (form.props.address.city = 'Rome')}>move</button>
