<script module>
	export { badge };
	export const Named = $origin({ props: $origin.props({ name: 'n' }) }, function () {}) // last
</script>
{#snippet badge()}badge{/snippet}
