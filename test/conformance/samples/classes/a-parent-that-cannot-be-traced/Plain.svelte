<script>import { Knob } from './kinds.svelte.js'; const knob = $origin.component(Knob);</script>{knob.props.step}
