<script>
	import { createAttachmentKey } from 'svelte/attachments';
	import Wrapper from './Wrapper.svelte';
	let extra = $state.raw({});
</script>
<Wrapper {...extra} /><button onclick={() => (extra = { [createAttachmentKey()]: () => { log.push('late') } })}>add</button>
