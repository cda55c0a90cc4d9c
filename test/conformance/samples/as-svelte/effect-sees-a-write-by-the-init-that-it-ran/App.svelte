<script>
	let seated = $state(false);
	const Guest = $origin({}, function () { seated = true; });
	$effect(() => {
		log.push(seated);
		$origin.create(Guest);
	});
</script>
