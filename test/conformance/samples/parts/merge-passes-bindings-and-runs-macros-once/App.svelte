<script>import Wrap from './Wrap.svelte'; let n = $state(1);</script>
<Wrap bind:n />{n}
