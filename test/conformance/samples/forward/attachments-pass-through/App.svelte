<script>import Framed from './Framed.svelte';</script>
<Framed {@attach (node) => { log.push(node.tagName) }} />
