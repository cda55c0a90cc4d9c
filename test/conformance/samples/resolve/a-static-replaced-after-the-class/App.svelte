<script>import Item from './Item.svelte';</script><Item text="a" icon="*" />
