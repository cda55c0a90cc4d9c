<script>import Dial from './Dial.svelte'; let level = $state(1);</script>
<Dial bind:level />{level}
