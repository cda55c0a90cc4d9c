<script>
	import { Dial } from './o.svelte.js';
	export let title = 'x';
	const { turns, up } = $origin.create(Dial);
	const attributes = $origin.merge({ class: 'a' }, { class: `n${turns}` });
	const Note = $origin({ props: $origin.props({ text: '', list: $bindable([]) }), edit() { this.props.text += '!'; } },
		function () { return () => log.push('end'); });
	const note = $origin.create(Note, { text: title });
	let clicks = 0;
	$: twice = turns * 2;
	function press() { up(); note.edit(); clicks += 1; log.push(turns, note.props.text); }
</script>
<button {...attributes} on:click={press}>{turns} {twice} {clicks}</button>
