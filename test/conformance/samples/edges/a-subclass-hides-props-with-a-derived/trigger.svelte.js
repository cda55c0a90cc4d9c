export class Trigger { props = $origin.props({ pressed: false }); }
