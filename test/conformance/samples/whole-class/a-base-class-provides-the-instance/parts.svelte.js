class Part { constructor() { $origin.provide(this); } }
export class Menu extends Part { props = $origin.props({ title: '' }); }
