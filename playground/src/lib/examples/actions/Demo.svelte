<script lang="ts">
	import Popover from './Popover.svelte';

	let open = $state(false);
</script>

<div class="row">
	<Popover label="Delivery details" bind:open>Orders leave within two working days.</Popover>
	<p class="note">It is <output>{open ? 'open' : 'closed'}</output>.</p>
</div>
