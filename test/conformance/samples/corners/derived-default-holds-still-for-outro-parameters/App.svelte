<script>import Note from './Note.svelte'; let item = $state({ name: 'a' });</script>
<button onclick={() => (item = null)}>x</button>{#if item}<Note {item} />{/if}
