<script>
	import { createAttachmentKey } from 'svelte/attachments';
	let { onclick, ...rest } = $props();
	let count = $state(0);
	const attachments = { [createAttachmentKey()]: () => { log.push('attached'); } };
	function press(event) { onclick(event); log.push('own'); count++; }
</script>
<button {...rest} class={['press', { used: count > 0 }]} onclick={press} {...attachments}>{count}</button>
