<script lang="ts">
	let attributes = $origin.for('input');
</script>
<input {...attributes} class="own" />
