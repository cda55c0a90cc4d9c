export const Watch = $origin({ props: $origin.props({ name: '' }) }, function () {
	const name = this.props.name;
	$effect(() => () => log.push(`effect of ${name}`));
});

export const watch = (name) => $origin.create(Watch, { name });
