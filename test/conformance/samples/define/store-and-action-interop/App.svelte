<script lang="ts">
	import { toStore } from 'svelte/store';
	import { Lamp } from './o.svelte';
	const lamp = $origin.create(Lamp);
	const lit = toStore(() => lamp.on);
</script>
<button use:lamp.wire>{$lit}</button>
