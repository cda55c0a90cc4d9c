export const clock = $state({ now: 0 });
export const Watch = $origin({ props: $origin.props({ name: '' }) }, function () {
	const name = this.props.name;
	$effect(() => { log.push(name + clock.now); });
});
