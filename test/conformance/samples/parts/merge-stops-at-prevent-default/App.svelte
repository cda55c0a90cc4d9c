<script>import Press from './Press.svelte';</script>
<Press onclick={(event) => event.preventDefault()} />
