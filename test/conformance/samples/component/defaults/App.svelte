<script>import Knob from './Knob.svelte';</script>
<Knob />
