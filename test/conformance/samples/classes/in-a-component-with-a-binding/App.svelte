<script>import Dial from './Dial.svelte'; let level = $state(3);</script>
<Dial bind:level step={2} start={5} /><p>{level}</p><a href="#x" onclick={() => (level = 0)}>x</a>
