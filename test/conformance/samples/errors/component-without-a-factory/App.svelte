<script>
	let a = $origin.component();
</script>
