<script>import Knob from './Knob.svelte';</script><Knob name="bass" size={2} turn={3} />
