const A = $origin({ props: $origin.props({ n: 'default' }), set(n) { this.props.n = n } });
let state = $state(1), plain = 1;
export const pair = [$origin.create(A, { n: state }), $origin.create(A, { n: plain })];
export const change = (n) => { state = plain = n };
