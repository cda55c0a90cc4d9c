<script>import { Search } from './search.svelte.js'; let { text } = $props(); const search = $origin.component(Search);</script>
<button onclick={search.clear}>{search.loud} {text}</button>
