<script>import Keys from './Keys.svelte';</script>
<Keys name="n" stray="s" />
