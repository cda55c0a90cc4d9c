<script>
	import { writable } from 'svelte/store';
	import City from './City.svelte';
	const home = writable({ city: 'Oslo' });
</script>
<City bind:address={$home} />{$home.city}
