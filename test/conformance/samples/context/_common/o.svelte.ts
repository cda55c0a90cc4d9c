export const Tabs = $origin({ props: $origin.props({ active: $bindable('a') }), open(id: string) { this.props.active = id } });
