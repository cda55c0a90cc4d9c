export const Open = $origin.props({ open: $bindable(false), onopen: $origin.onchange('open') });
