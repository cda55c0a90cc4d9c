<script>import { deepest } from './kinds.svelte.js'; const knob = $origin.component(deepest(2));</script>
<button onclick={() => { knob.raise(); knob.props.on = true; }}>{knob.props.level}</button>
