<script>import { Tag } from './tag.svelte.js'; const tag = $origin.component(Tag, '(', ')');</script>{tag.html}
