<script>import Note from './Note.svelte'; let text = $state('ab');</script><Note {text} /><button onclick={() => (text = 'z')}>{text}</button>
