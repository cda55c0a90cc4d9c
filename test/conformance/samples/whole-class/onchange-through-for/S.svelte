<script>import { S } from './s.svelte.js'; const s = $origin.component(S);</script><button onclick={s.toggle}>{s.props.open}</button>
