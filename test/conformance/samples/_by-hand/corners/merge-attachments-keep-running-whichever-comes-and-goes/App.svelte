<script>
	import { createAttachmentKey } from 'svelte/attachments';
	const part = (name) => ({ [createAttachmentKey()]: () => { log.push('+' + name); return () => log.push('-' + name); } });
	const parts = { a: part('a'), b: part('b'), c: part('c') };
	const steps = ['b', 'ab', 'abc', 'cba', 'ac', 'c'];
	let step = $state(0);
	const attributes = $derived(Object.assign({}, ...[...steps[step]].map((name) => parts[name])));
</script>
<button {...attributes} onclick={() => step++}>b</button>
