<script>import Tag from './Tag.svelte';</script><Tag name="b" />
