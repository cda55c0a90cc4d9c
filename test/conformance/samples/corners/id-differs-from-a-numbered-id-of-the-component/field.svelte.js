export const Field = $origin({ props: $origin.props({ id: $props.id() }), hintId: `${$props.id()}-hint` });
