<script>import { Both } from './o.svelte'; const b = $origin.component(Both);</script>
<button onclick={b.set}>{b.props.p} {b.who()} {b.ask()} {b.twice}</button>
