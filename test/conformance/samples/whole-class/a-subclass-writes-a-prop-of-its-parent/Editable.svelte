<script>import { Editable } from './parts.svelte.js'; const label = $origin.component(Editable);</script><button onclick={label.edit}>{label.loud}</button>
