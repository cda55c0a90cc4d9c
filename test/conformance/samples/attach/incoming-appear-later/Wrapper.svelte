<script>import { Paint } from './o.svelte'; import Painted from './Painted.svelte'; const forwarded = $origin.for(Paint);</script>
<Painted {...forwarded} />
