<script>import Press from './Press.svelte'; const mine = () => { log.push('mine'); };</script>
<Press {@attach mine} />
