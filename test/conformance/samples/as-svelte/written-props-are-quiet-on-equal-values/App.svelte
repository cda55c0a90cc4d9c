<script>import K from './K.svelte'; let given = $state.raw({});</script>
<K {...given} />
<button id="title" onclick={() => (given = { title: 'x' })}>.</button><button id="ones" onclick={() => (given = { a: 1, b: 1 })}>.</button><button id="zeros" onclick={() => (given = { a: 0, b: 0 })}>.</button>
