<script>
	import { fork } from 'svelte';
	import Note from './Note.svelte';
	let size = $state(1);
	const others = $derived({ size });
	let preview;
</script>
<Note {...others} />
<button id="try" onclick={() => (preview = fork(() => size++))}>try</button>
<button id="undo" onclick={() => preview.discard()}>undo</button>
