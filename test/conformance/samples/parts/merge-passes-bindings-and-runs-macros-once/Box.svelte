<script>import { Box } from './o.svelte.js'; const box = $origin.component(Box); let { onclick } = $props();</script>
<button onclick={() => { box.props.n++; onclick(); }}>{box.props.title}</button>
