<script>import K from './K.svelte';</script>
<K size={2} />
