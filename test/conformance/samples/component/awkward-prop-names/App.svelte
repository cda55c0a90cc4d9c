<script>import Child from './Child.svelte';</script>
<Child class="A" aria-label="D" constructor="G" />
