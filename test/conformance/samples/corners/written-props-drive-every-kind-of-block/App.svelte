<script>import Steps from './Steps.svelte';</script><Steps />
