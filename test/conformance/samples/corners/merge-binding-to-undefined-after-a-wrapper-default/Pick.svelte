<script>import { Pick } from './pick.svelte.js'; const pick = $origin.component(Pick);</script>
<button onclick={pick.choose}>{pick.props.value}</button>
