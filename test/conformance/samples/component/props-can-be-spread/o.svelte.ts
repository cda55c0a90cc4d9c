export const Link = $origin({
	props: $origin.props({ href: '/', title: 'home' }),
	keys() { return Object.keys({ ...this.props }).join() }
});
