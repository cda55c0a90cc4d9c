const A = $origin({ attrs: $origin.props({ n: 1 }), read() { return this.attrs.n } });
const B = $origin({ options: $origin.props({ n: 2 }), read() { return this.options.n } });
export const a = $origin.create(A);
export const b = $origin.create(B, { n: 5 });
