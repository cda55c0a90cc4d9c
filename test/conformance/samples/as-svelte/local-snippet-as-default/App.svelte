<script>import Tag from './Tag.svelte';</script>
<Tag name="a" /><Tag name="b" />
