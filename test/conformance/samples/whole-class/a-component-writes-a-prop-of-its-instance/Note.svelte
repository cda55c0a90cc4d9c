<script>import { Note } from './note.svelte.js'; const note = $origin.component(Note); log.push(note);</script>
<input bind:value={note.props.text} /><p>{note.length}</p>
