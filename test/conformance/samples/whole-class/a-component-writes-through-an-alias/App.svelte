<script>import Note from './Note.svelte';</script><Note size={4} />
