<script lang="ts">
	import { Paint } from './o.svelte';
	const Gloss = $origin([Paint], { $mark() { log.push('own mark') }, $shine() { log.push('shine') } });
	const gloss = $origin.create(Gloss);
</script>
<p {...gloss.$attachments}>p</p>
