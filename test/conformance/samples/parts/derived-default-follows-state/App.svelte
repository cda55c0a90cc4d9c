<script>import Dialog from './Dialog.svelte'; import { language } from './words.svelte.js'; let name = $state('a');</script>
<Dialog {name} /> <Dialog close="X" /> <button aria-label="go" onclick={() => { language.now = 'de'; name = 'b'; }}></button>
