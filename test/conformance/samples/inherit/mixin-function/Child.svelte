<script>import { kit } from './o.svelte'; const { Fast } = kit; const d = $origin.component(Fast);</script>
<button onclick={d.turn}>turn</button>
