export const Common = $origin.props({ id: 'none', open: $bindable(false) });
export const Titled = $origin.props([Common], { title: 'untitled' });
