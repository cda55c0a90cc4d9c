const Item = $origin({ props: $origin.props({ on: $bindable(false) }) });
export const Tabs = Object.assign(() => $origin({ props: $origin.props({ n: $bindable(0) }) }), { Item });
