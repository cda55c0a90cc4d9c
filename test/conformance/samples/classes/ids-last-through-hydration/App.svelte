<script>import Field from './Field.svelte';</script><Field /><Field />
