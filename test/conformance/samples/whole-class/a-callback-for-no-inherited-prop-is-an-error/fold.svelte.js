export class Fold { props = $origin.props({ open: $bindable(false) }); }
