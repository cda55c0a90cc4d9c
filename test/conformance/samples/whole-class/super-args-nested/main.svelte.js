class Base { constructor({ get, set }) { this.first = get(); set(this.first + 1); this.get = get; } }
class Mid extends Base { props = $origin.props({ n: $bindable(1), twice: $derived(this.props.n * 2), onn: $origin.onchange('n') }); constructor() { const options = { get: () => this.props.n, set: (v) => { this.props.n = v; } }; super(options); } }
class Kid extends Mid { props = $origin.props([Mid], { n: 10 }); }
export const make = () => [$origin.create(Kid, { onn: (v) => log.push(v) }), new Kid(), new Mid()];
