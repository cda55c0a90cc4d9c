<script>import Knob from './kinds.svelte.js'; const knob = $origin.component(Knob); const { props: { name, ...rest }, double } = knob;</script>
<button onclick={() => { knob.raise(); knob.props.on = true; }}>{name} {rest.level} {double}</button>
