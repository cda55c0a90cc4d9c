<script>import Object from './Object.svelte'; import { Tree } from './node.svelte.js'; const tree = $origin.component(Tree);</script>
<button onclick={() => (tree.props.open = true)}>{tree.props.open}</button><Object />
