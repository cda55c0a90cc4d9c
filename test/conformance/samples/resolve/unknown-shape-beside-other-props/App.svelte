<script>import Child from './Child.svelte';</script>
<Child on="given" title="t" {@attach () => { log.push('attached') }} />
