import './Bell.svelte';
