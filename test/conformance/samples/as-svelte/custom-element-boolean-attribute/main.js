import './Lamp.svelte';
