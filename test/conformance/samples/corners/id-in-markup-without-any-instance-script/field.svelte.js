export const Field = $origin({ id: $props.id() });
