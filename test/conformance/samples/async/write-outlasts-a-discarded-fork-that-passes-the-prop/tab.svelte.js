const Tab = $origin({ props: $origin.props({ title: '' }), rename(to) { this.props.title = to; } });
export const makeTab = (title) => $origin.create(Tab, { get title() { return title(); } });
