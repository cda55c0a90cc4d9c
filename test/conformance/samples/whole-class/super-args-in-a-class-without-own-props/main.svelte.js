class Base { constructor(get) { this.first = get?.(); } }
class Mid extends Base { props = $origin.props({ n: 1 }); }
class Kid extends Mid { constructor() { super(() => this.props.n); } }
export const make = () => $origin.create(Kid, { n: 4 });
class Plain extends Base { props = { n: 7 }; constructor() { let later; super(void (later = () => this.props.n)); this.later = later; } }
export const plain = new Plain();
