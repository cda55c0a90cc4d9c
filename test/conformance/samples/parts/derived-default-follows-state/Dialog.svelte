<script>import { Dialog } from './words.svelte.js'; const dialog = $origin.component(Dialog);</script>
<p>{dialog.props.hint};</p>
