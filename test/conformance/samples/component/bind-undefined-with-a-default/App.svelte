<script>import K from './K.svelte'; let n = $state();</script><K bind:n />[{n}]
