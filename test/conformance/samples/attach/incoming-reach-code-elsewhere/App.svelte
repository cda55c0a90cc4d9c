<script>import A from './A.svelte'; import B from './B.svelte'; import C from './C.svelte'; const note = (node) => { log.push(node.tagName) };</script>
<A {@attach note} /><B {@attach note} /><C {@attach note} />
