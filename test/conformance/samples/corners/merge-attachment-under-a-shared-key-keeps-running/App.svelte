<script>
	import { createAttachmentKey } from 'svelte/attachments';
	const key = createAttachmentKey();
	const part = (name) => ({ [key]: () => { log.push('+' + name); return () => log.push('-' + name); } });
	const tip = part('tip'), menu = part('menu');
	let hinted = $state(true);
</script>
<button {...$origin.merge(hinted && tip, menu)} onclick={() => (hinted = !hinted)}>b</button>
