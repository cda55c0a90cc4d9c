<script>
	// The prop is $bindable already, so the warning must not advise making it so.
	const Note = $origin({ props: $origin.props({ value: $bindable('') }) });
	const note = $origin.create(Note);
	const warn = console.warn;
	console.warn = (message) => log.push(message);
	note.props.value = 'hi';
	console.warn = warn;
</script>
