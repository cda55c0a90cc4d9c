<script>import Note from './Note.svelte'; let item = $state({ side: 'a' });</script>
<button onclick={() => (item = null)}>x</button>{#if item}<Note side={item.side} />{/if}
