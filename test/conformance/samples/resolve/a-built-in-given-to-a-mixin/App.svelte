<script>import Box from './Box.svelte'; let size = $state(2);</script><Box bind:size />{size}
