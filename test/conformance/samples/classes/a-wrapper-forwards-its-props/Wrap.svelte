<script>import View from './Dial.svelte'; import { Dial } from './dial.svelte.ts'; const forwarded = $origin.for(Dial);</script>
<View {...forwarded} />
