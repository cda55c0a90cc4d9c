<script>import { S } from './s.svelte.js'; import Inner from './S.svelte'; const p = $origin.for(S);</script><Inner {...p} />
