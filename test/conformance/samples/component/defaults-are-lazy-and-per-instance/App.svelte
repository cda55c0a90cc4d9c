<script>import Tag from './Tag.svelte';</script>
<Tag /> <Tag id="mine" /> <Tag />
