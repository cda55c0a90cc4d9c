export class Lamp { settings = $origin.props({ lit: false }); }
