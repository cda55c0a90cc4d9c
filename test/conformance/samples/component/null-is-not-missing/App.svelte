<script>import Knob from './Knob.svelte';</script>
<Knob name={null} level={0} /> <Knob name={undefined} />
