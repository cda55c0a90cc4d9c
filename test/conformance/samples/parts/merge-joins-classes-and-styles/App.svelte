<script>import Press from './Press.svelte';</script>
<Press class={{ wide: true, tall: false }} style="color: blue; margin: 1px" type="submit" title="kept" />
