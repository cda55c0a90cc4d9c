<script>import { Dial } from './dial.svelte.js'; const dial = $origin.component(Dial);</script>
<button aria-label="max" onclick={() => (dial.props.level = Dial.MAX)}></button>
