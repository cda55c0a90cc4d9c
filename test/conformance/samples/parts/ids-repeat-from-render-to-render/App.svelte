<script>import Press from './Press.svelte';</script>
<Press /><Press /><Press id="mine" />
