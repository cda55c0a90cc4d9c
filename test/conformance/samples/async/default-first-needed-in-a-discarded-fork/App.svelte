<script>
	import { fork } from 'svelte';
	import Tag from './Tag.svelte';
	let name = $state('tea'), label = $state('given');
	let preview;
</script>
<Tag {name} {label} />
<button id="try" onclick={() => (preview = fork(() => { name = 'forked'; label = undefined; }))}>.</button>
<button id="undo" onclick={() => preview.discard()}>.</button><button id="do" onclick={() => preview.commit()}>.</button>
<button id="drop" onclick={() => (label = undefined)}>.</button><button id="name" onclick={() => (name = 'milk')}>.</button>
