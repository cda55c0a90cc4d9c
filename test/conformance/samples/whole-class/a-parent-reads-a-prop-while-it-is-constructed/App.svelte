<script>import Caption from './Caption.svelte'; let text = $state('a');</script><button onclick={() => (text = 'b')}><Caption {text} /></button>
