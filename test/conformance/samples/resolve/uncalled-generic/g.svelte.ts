export const Generic = <T>() => $origin({ props: $origin.props({ on: $bindable(false) }), flip() { this.props.on = !this.props.on } });
