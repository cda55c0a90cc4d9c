<script>import View from './Tag.svelte'; import { Tag } from './tag.svelte.js'; const tag = $origin.create(Tag, { text: 'b' }, '[', ']');</script>
<View text="a" />{tag.html}
