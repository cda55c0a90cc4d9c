export class A { props = $origin.props({ n: 1, k: 1 }); static reset(a) { a.props.n = 0; } copyTo(other) { other.props.k = 5; } }
