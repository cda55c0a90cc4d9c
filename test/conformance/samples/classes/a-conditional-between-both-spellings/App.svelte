<script>import Either from './Either.svelte'; let level = $state(1), word = $state('w');</script>
<p><Either kind="dial" bind:level word="unused" /></p><b><Either bind:word level={7} /></b><i>{level} {word}</i>
