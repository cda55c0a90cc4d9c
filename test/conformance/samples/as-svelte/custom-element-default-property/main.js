import './Gauge.svelte';
