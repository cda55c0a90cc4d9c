<script lang="ts">
	const plain = $origin.create($origin({}));
</script>
<p {...plain.$attachments}>p</p>
