<script>import { Caption } from './caption.svelte.js'; const caption = $origin.component(Caption);</script>{caption.current}
