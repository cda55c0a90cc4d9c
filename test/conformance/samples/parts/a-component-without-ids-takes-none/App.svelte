<script>import Own from './Own.svelte'; import Plain from './Plain.svelte';</script>
<Plain /><Own />
