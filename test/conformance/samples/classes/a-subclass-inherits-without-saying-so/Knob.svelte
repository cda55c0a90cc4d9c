<script>import { Labelled } from './kinds.svelte.js'; const knob = $origin.component(Labelled);</script>
<button onclick={() => { knob.reset(); knob.raise(); }}>{knob.props.label}</button>
