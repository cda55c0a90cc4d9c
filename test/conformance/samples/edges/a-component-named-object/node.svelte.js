export class Tree { props = $origin.props({ open: $bindable(false) }); }
