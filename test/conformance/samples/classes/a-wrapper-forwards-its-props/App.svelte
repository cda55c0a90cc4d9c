<script>import Wrap from './Wrap.svelte'; let level = $state(1);</script><Wrap bind:level step={3} /><p>{level}</p>
