<script>import { Dial } from './dial.svelte.js'; const dial = $origin.component(Dial);</script>
<button onclick={() => dial.props.level++}>{dial.props.p0} {dial.props.p19}</button>
