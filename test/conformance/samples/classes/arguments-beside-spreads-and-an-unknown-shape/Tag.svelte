<script>import { kinds } from './tag.svelte.js'; const tag = $origin.component(kinds.at(0), '#');</script>{tag.html}
