<script>import { Night } from './theme.svelte.js'; import Label from './Label.svelte'; const theme = $origin.provide(new Night());</script>
<button onclick={() => (theme.dark = false)}><Label /></button>
