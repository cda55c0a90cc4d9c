const __create = 1, __Base = 2, __slots = 3, __runes = 4, __A = 5, __args = 6;
const A = $origin({ props: $origin.props({ n: 0 }), sum: () => this.props.n + __create + __Base + __slots + __runes + __A + __args });
export const a = $origin.create(A);
