<script>import { Knob } from './knob.svelte.js'; const knob = $origin.component(Knob);</script>{knob.props.name} {knob.props.size} {knob.props.turn}
