<script>import Menu from './Menu.svelte'; import Entry from './Entry.svelte'; let picked = $state('a');</script>
<Menu bind:picked><Entry name="a" /><Entry name="b" id="b" {@attach (node) => void log.push(node.id)} /></Menu><p>{picked}</p>
