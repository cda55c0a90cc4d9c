<script>
	import Painted from './Painted.svelte';
	let word = $state('a');
	const say = (word) => (node) => { node.title = word; return () => log.push(`bye ${word}`) };
</script>
<Painted {@attach say(word)} /><input bind:value={word} />
