const A = $origin({ props: $origin.props({ n: 1, onn: $origin.onchange('n') }) });
export const s = $state({ n: 1 });
const rest = { onn: (v) => log.push(v) };
export const make = () => [$origin.create(A, { n: $origin.bind(s.n), onn: rest.onn }), $origin.create(A, { ...rest, n: $origin.bind(s.n) }), A({ get n() { return s.n; }, set n(v) { s.n = v; }, onn: rest.onn })];
