<script>import K from './K.svelte'; let data = $state.raw({ id: 1 });</script>
<K id={data.id} /><button onclick={() => (data = { id: 1 })}>.</button>
