export const Form = $origin({ props: $origin.props({ picked: $bindable([]), node: $bindable(), rows: [{ n: 1 }], Icon: undefined, wait: undefined, row: undefined, onsave: undefined }) });
