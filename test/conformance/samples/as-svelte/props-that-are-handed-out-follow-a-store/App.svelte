<script>import { writable } from 'svelte/store'; import K from './K.svelte'; const item = writable({ n: 1 });</script>
<K item={$item} /><button id="more" aria-label="more" onclick={() => $item.n++}></button>
