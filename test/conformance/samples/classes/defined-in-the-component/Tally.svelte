<script>
	let { start = 0 } = $props();
	class Tally { props = $origin.props({ count: $bindable(start), tags: $bindable([]) }); constructor(...steps) { this.step = steps.length; } }
	const tally = $origin.component(Tally, ...[1, 2]);
</script>
<button onclick={() => { tally.props.count += tally.step; tally.props.tags.push('x'); }}>{tally.props.count}{tally.props.tags}</button>
