export const Tab = $origin({ props: $origin.props({ title: '' }), rename(to) { this.props.title = to; } });
