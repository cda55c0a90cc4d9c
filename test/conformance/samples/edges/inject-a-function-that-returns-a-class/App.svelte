<script>import List from './List.svelte';</script><List items={['a']} />
