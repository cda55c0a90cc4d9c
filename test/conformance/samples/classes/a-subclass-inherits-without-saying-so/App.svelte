<script>import Knob from './Knob.svelte'; let level = $state(1);</script><Knob bind:level label="k" step={2} />{level}
