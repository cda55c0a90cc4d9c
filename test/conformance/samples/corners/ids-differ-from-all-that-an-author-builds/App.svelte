<script>
	const Field = $origin({ id: $props.id() });
	const uid = $props.id();
	const ids = Array.from({ length: 12 }, () => $origin.create(Field).id);
	const parts = ['label', 'origin', 'id', ...Array(13).keys()];
	const built = [uid, ...ids].flatMap((id) =>
		['', '-', '_', '--', '__'].flatMap((gap) => parts.flatMap((part) => [id + gap + part, part + gap + id]))
	);
	const clashes = ids.filter((id) => id === uid || built.includes(id));
	log.push(...ids);
</script>
<p>[{clashes}]</p>
{#each ids as id}<i {id}></i>{/each}
