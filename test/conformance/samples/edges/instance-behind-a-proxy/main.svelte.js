class Base { constructor() { return new Proxy(this, {}); } }
export class A extends Base { props = $origin.props({ a: 1, b: $bindable(2) }); up() { this.props.a++; } }
export class B { props = $origin.props({ a: 1 }); constructor() { return new Proxy(this, { get: (t, k, r) => Reflect.get(t, k, r) }); } up() { this.props.a++; } }
export const make = () => [$origin.create(A, { a: 5 }), $origin.create(B, { a: 5 })];
