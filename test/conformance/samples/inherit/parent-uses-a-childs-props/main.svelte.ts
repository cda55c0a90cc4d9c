const Abstract = $origin({ double() { this.props.n *= 2 } });
const Closed = $origin({ props: $origin.props({ other: 0 }), add() { this.props.n += 1 } });
const Both = $origin([Abstract, Closed], { props: $origin.props({ n: 2 }) });
export const b = $origin.create(Both);
