<script>import { Plain } from './uses.svelte'; import Inner from './Inner.svelte'; const of = $origin.component(Plain);</script>
<Inner {of} />
