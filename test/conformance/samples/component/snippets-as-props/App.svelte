<script>import Panel from './Panel.svelte';</script>
<Panel>body{#snippet footer(n)}page {n}{/snippet}</Panel>
