export const Field = $origin({ props: $origin.props({ value: $bindable('') as string }) });
