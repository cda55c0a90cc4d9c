<script>import A from './A.svelte';</script>
<A href="/x" />
