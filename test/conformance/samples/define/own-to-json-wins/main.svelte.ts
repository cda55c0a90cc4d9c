const A = $origin({ n: $state(1), toJSON() { return { custom: this.n } } });
const B = $origin({ options: $origin.props({ size: 2 }), n: $state(1) });
const C = $origin([B], { extra: 3, get n() { return 0 }, toJSON() { return { ...this.super.toJSON(), c: true } } });
export const all = [$origin.create(A), $origin.create(B), $origin.create(C)];
