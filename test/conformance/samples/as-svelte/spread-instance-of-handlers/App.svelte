<script>
	const Press = $origin({ role: 'button', onclick: () => log.push('click') });
	const press = $origin.create(Press);
</script>
<div {...press}>x</div>
