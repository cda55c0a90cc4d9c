export const A = $origin({ props: $origin.props({ n: $bindable(0) }) });
