<script>import Knob from './Knob.svelte'; import { Left } from './kinds.svelte.js'; let level = $state(1), on = $state(false);</script>
<Knob bind:level bind:on /> {level} {on} {new Left().props.name}
