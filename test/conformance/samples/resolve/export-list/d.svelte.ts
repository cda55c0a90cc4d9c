const Decoy = $origin({ props: $origin.props({ other: 1 }) });
const Real = $origin({ props: $origin.props({ on: $bindable(false) }), flip() { this.props.on = !this.props.on } }) satisfies object;
export { Real as Switch, Decoy };
