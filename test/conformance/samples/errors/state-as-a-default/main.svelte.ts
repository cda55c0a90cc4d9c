export const B = $origin({
	props: $origin.props({ n: $state(0) })
});
