<script>import K from './K.svelte';</script>
<svelte:boundary onerror={() => log.push('caught')}><K /></svelte:boundary>
