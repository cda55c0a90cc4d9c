export const withId = $origin.props({ id: $props.id() });
export const Label = $origin({ props: withId });
