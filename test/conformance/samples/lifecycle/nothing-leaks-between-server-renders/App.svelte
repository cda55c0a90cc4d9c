<script module lang="ts">
	const Session = <T>() => $origin({
		props: $origin.props({ seen: [] as T[], picked: $bindable([] as T[]) }),
		visits: $state([] as T[])
	}, function () { this.props.seen.push(1); this.props.picked.push(1); this.visits.push(1) });
</script>
<script lang="ts">
	let s = $origin.component(Session<number>());
</script>
{s.props.seen.length}{s.props.picked.length}{s.visits.length}
