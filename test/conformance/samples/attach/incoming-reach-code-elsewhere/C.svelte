<script>import { Giver } from './uses.svelte'; import Inner from './Inner.svelte'; const c = $origin.component(Giver);</script>
<Inner of={c.self()} />
