<script>import Tag from './Tag.svelte'; let title = $state('a');</script>
<Tag id="x" {title} onclick={() => (title = 'b')} />
