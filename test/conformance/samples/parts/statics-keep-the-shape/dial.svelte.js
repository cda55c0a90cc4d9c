export const Dial = Object.assign($origin({ props: $origin.props({ level: $bindable(0) }) }), { MAX: 11 });
