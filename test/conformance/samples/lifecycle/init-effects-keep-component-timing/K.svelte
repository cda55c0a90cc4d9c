<script>import { onMount } from 'svelte'; onMount(() => { log.push('child') });</script>k
