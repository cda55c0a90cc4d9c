import './Tags.svelte';
