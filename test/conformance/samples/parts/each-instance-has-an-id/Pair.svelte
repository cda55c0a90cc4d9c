<script>
	const Label = $origin({ uid: $props.id(), get again() { return $props.id(); } });
	const own = $props.id();
	const first = $origin.component(Label), second = $origin.component(Label), third = $origin.create(Label);
	log.push(own, first.uid, second.uid, third.uid);
</script>
{first.uid === first.again}
