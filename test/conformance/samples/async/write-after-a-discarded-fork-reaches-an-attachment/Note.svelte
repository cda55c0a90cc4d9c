<script>
	const note = $origin.component($origin({ props: $origin.props({ size: 0, text: $bindable('none') }) }));
</script>
<button id="write" onclick={() => (note.props.text = 'mine')} {@attach () => void log.push(note.props.text)}>write</button>
