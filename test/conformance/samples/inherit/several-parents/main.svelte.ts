const A = $origin({ props: $origin.props({ a: 1, both: 'A' }), onlyA() { return 'a' }, who() { return 'A' } });
const B = $origin({ props: $origin.props({ b: 2, both: 'B' }), n: $state(7), who() { return 'B' } });
const C = $origin([A, B], { all() { return this.super.onlyA() + this.super.who() } });
export const c = $origin.create(C);
