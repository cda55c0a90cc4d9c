<script>import Dial from './Dial.svelte'; let level = $state(4);</script><Dial bind:level p0="a" /> {level}
