<script>
	import { createAttachmentKey } from 'svelte/attachments';
	const part = (name) => ({ [createAttachmentKey()]: () => { log.push('+' + name); return () => log.push('-' + name); } });
	const tip = part('tip'), menu = part('menu');
	let hinted = $state(true);
</script>
<button {...hinted && tip} {...menu} onclick={() => (hinted = !hinted)}>b</button>
