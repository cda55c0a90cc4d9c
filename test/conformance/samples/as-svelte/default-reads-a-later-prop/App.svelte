<script>import Picker from './Picker.svelte';</script>
<Picker />
