<script>import Press from './Press.svelte';</script>
<Press onclick={() => log.push('user')} />
