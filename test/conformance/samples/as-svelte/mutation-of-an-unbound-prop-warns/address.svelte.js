export const Address = $origin({ props: $origin.props({ address: $bindable() }) });
