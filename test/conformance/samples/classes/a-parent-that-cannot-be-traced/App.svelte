<script>import Knob from './Knob.svelte'; import Plain from './Plain.svelte'; let on = $state(false);</script>
<Knob bind:on step={3} /> {on} <Plain step={4} />
