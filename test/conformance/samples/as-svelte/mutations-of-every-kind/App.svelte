<script>
	import { writable } from 'svelte/store';
	import Form from './Form.svelte';
	const store = writable({ n: 1, list: [] });
</script>
<div><Form bind:data={$store} /></div><p><Form /></p><b>{$store.n}{$store.list}</b>
