<script module>import { Open } from './open.svelte.js'; class Fold { props = $origin.props([Open], {}); }</script>
<script>let { open = $bindable() } = $props(); const fold = $origin.component(Fold);</script>
<button onclick={() => (fold.props.open = true)}>{open}</button><a href="#x" onclick={() => (open = false)}>x</a>
