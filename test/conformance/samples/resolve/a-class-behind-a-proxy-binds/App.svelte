<script>import Pen from './Pen.svelte'; let ink = $state(9);</script><Pen bind:ink /> {ink}
