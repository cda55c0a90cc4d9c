export const F = new Proxy($origin({ props: $origin.props({ a: 1 }) }), {});
export const G = $origin([F], { b: 2 });
