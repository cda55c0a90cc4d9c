<script>
	import { createAttachmentKey } from 'svelte/attachments';
	const attachments = { [createAttachmentKey()]: () => { log.push('mark'); } };
	let n = $state(0);
</script>
<button {...attachments} title={String(n)} onclick={() => n++}>b</button>
