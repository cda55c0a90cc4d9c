<script>import Painted from './Painted.svelte';</script>
<Painted />
