<script>import { Theme } from './theme.svelte.js'; const theme = $origin.inject(Theme);</script>{theme.colour}
