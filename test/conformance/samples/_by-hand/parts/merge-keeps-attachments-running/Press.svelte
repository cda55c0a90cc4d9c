<script>
	import { createAttachmentKey } from 'svelte/attachments';
	let { ...rest } = $props();
	let count = $state(0);
	const attachments = { [createAttachmentKey()]: () => { log.push('attached'); } };
	function onclick() { log.push('own'); count++; }
</script>
<button {...rest} class={['press', { used: count > 0 }]} {onclick} {...attachments}>{count}</button>
