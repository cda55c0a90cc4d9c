<script module lang="ts">
	export const Switch = $origin({ props: $origin.props({ on: $bindable(false) }), flip() { this.props.on = !this.props.on } });
</script>
