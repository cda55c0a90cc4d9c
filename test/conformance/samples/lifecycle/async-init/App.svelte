<script lang="ts">
	const Loader = $origin({ data: $state('loading') }, async function () { this.data = await Promise.resolve('done') });
	let loader = $origin.component(Loader);
</script>
{loader.data}
