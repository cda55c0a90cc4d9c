let next = 0;
export const Tagged = $origin({ props: $origin.props({ id: `id${++next}` }) });
